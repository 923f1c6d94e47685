"""CSV and XLSX tables, read into the same tree as YAML so that one schema judges both."""
