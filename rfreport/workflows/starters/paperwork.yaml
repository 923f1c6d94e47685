# Without these, and the IDs above, the report is marked DRAFT.
# lab: lab.yaml               # "rfreport new lab" writes one
# report: {number: EX-2026-001, date: 2026-12-18}
# applicant: {name: Example Ltd., address: "1 Example Road, Example City"}
