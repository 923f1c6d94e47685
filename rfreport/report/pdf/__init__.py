"""HTML to PDF, through WeasyPrint or PlutoPrint."""
