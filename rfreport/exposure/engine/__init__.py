"""What a rule is made of: checks, sums and rule sets. It knows no law."""
