"""The answers to a batch: JSON, NDJSON, CSV and a workbook."""
