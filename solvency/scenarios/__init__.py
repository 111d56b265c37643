"""An economy on its own, without a fund: its percentiles by year, and its paths."""
