"""New Zealand: NZS 2772.1, after ICNIRP 1998."""
