"""The balance sheet."""
