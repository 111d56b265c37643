"""One workbook as a whole request: a sheet of single values, and a sheet for each table."""

VERSION_FIELD, VERSION = "template_version", 1
