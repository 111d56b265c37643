"""Curves, and the request for a fit."""
