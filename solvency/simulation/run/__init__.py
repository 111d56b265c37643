"""Checks a request, cuts it into chunks and has them run."""
