"""From a page to a recipe. All guessing at what a heading or a title means happens here."""
