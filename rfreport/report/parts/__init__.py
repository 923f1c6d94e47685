"""One module for each part of the report. Each turns results into text and tables for the templates."""
