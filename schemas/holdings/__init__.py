"""A fund's holdings, from a file."""
