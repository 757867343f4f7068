"""Reading and writing numbers with units."""
