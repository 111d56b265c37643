"""Economies and scenario sets."""
