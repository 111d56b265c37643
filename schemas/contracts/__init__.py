"""Requests for the three models of other contracts."""
