"""Stage 3: the rules. Sources and conditions go in; checks with their working, and verdicts, come out."""
