"""Reads labs' tables, in four steps.

1. `opening` and `formats` give a page of cells as a person sees them.
2. `propose` does all the guessing, and gives a `Recipe`.
3. `apply` follows the recipe. Where a row could be read two ways it takes the stricter.
4. `audit` compares every other figure on the page with what the rows came to, and raises doubts.

`power_table`, `readings_table` and `variant_table` put the steps together.
"""
