"""Each calculation declared once, and run from bytes to bytes."""
