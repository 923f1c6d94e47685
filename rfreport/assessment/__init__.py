"""Joins exposure and emissions: a declaration under its regulators' rules, as one lab uses them."""
