"""The keys of format 1. These models validate a declaration and also give its JSON Schema."""
