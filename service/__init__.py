"""The HTTP service and the `ftk` command."""
