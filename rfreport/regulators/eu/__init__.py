"""The European Union: 1999/519/EC for the public, and 2013/35/EU for workers."""
