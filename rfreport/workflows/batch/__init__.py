"""Many reports in one run: find the devices, render what changed, and sum it all up."""
