"""What exposure and emissions share: verdicts, and cited tables of limits. It knows no law."""
