"""From a sheet to named columns."""
