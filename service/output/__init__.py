"""Reports, workbooks and CSV."""
