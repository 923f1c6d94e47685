"""The sections of 47 CFR part 15, a module for each. Their figures are in limits.yaml."""
