"""The release number, printed in reports and stored in issued records."""

__version__ = "0.5.0"
