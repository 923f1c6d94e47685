"""Stage 5: what to print (`parts`, `document`), then HTML through Jinja and PDF through WeasyPrint."""
