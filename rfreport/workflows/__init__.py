"""Stage 6: the jobs that users run, each built from the earlier stages."""
