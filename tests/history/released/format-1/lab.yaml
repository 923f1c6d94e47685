name: Example Lab
signatories:
  approved_by: {name: Placeholder Approver, title: Technical manager}
confirmed: []
