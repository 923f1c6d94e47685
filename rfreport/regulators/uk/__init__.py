"""The United Kingdom, whose limits are those of the EU."""
