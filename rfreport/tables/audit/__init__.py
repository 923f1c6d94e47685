"""Finds the figures on a page that no result took, and that would make the device worse."""
