"""Each default and open convention, declared once: its warning, and the alternative that says what it is worth."""

from solvency.standard_model.defaults.search import warn_defaults as warn_defaults
