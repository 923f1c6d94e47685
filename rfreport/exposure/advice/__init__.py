"""How far a device may go, and what would make it pass. Each figure is tried against the rules."""
