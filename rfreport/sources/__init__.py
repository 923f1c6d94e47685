"""One source for each mode, with its powers settled. No regulator's limit appears here."""
