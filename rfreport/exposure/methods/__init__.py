"""Ways to find an exposure that both regulators accept, each against limits that are handed in."""
