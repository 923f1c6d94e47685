"""Readers for CSV, XLSX, XLS, ODS and DOCX. Each gives pages, and knows nothing of radios."""
