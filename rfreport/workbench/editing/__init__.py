"""Changes a declaration's files as the page asks. It knows nothing of what the page shows."""
