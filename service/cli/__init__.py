"""The `ftk` command."""
