"""The template workbook, filled with the example fund. `schemas/workbook` reads it back."""

from functools import cache


@cache
def template(language: str) -> bytes:
    """In `en` or `nl`; the same bytes each time."""
    from service.output.template.book import write_template  # XlsxWriter is slow to import

    return write_template(language)
