"""A folder for each regulator, with all that is its own. Only `registry` lists them."""
