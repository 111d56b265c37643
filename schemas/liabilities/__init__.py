"""Mortality tables, members and the actuarial basis, from JSON or from files."""
