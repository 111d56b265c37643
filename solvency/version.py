"""The version of the software."""

__version__ = "1.0.0"
