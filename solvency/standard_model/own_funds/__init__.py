"""The law's iteration, the required own funds and the minimum."""
