"""What every reader shares: text with its place, size limits, encodings, and the mistakes of one run."""
