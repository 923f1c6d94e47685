"""Sources and conditions go in; checks with their working, verdicts and advice come out.

It is handed each regulator's rules, and knows none itself. Each folder imports only those before it:
`engine`, `methods`, `judging`, `advice`.
"""
