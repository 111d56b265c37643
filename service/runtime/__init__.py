"""Servers, processes, slots and logs."""
