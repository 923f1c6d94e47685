"""From a recipe to modes or readings. A row that could be read two ways takes the stricter."""
