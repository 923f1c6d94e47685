"""From checks to verdicts on sources, groups and devices, with their warnings and their JSON."""
