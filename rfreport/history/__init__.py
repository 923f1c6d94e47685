"""Issued revisions, and what has changed since the last one."""
