"""One fund, year by year, in many scenarios at once."""
