"""Stage 1: from YAML, CSV and XLSX files to validated declarations, with every mistake located."""
