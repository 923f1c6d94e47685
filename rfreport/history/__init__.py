"""Stage 4: issued revisions, and what has changed since the last one."""
