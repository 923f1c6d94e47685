"""Tables, read into the same tree as YAML so that one schema judges both.

`formats` gives each cell as a person sees it. `layout` finds the tables and brings them to one plain
form. `power_table` makes modes of their rows, and refuses any cell that the `ledger` has no fate for.
"""
