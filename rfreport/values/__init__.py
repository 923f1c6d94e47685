"""One grammar for every value that carries a unit, as labs and data sheets write them."""
