"""Months as periods: 2026-09, 09/2026, sep-26, september 2026, 2026M09, 2026-Q3."""

import calendar
import re

from schemas.tables.cells.dates import FIRST_YEAR, LAST_YEAR, MONTHS

_FORMS = [
    re.compile(form.replace("#", "[0-9]"))
    for form in (
        r"(?P<year>#{4})(?:[-/_]|[-_ ]?mm?)(?P<month>##?)",
        r"(?P<month>##?)[-/](?P<year>#{4})",
        r"(?P<month>##)/(?P<year>##)",
        r"(?P<month>[a-z]+)\.?[-/ ]?['’]?(?P<year>#{4}|##)",
        r"(?P<year>#{4})[-/ ]?(?P<month>[a-z]+)\.?",
        r"(?P<year>#{4})[-/ ]?(?:q|kw?)0?(?P<quarter>[1-4])",
        r"(?:q|kw?)(?P<quarter>[1-4])[-/ ](?P<year>#{4})",
        r"(?P<year>#{4}) (?P<quarter>[1-4])e kwartaal",
    )
]
_LIKE_NUMBERS = [
    re.compile(r"(?P<year>(?:19|2[01])[0-9]{2})\.?(?P<month>[01][0-9])"),
    re.compile(r"(?P<month>[01][0-9])\.(?P<year>(?:19|2[01])[0-9]{2})"),
]
_AROUND = re.compile(r"^(?:ultimo|einde?|per|end of|end) | ?\*+$")  # a star marks a provisional figure


def month_end(text: str, numbers_too: bool = False) -> str | None:
    """The last day of the month that a text names, as 2026-09-30. `numbers_too` takes 202609 and 09.2026."""
    if not 5 <= len(text) <= 24:
        return None
    text = _AROUND.sub("", text.lower())
    forms = [*_FORMS, *_LIKE_NUMBERS] if numbers_too else _FORMS
    for parts in (match.groupdict() for form in forms if (match := form.fullmatch(text))):
        name = parts.get("month") or str(3 * int(parts["quarter"]))
        month = int(name) if name.isdecimal() else MONTHS.get(name, 0)
        year = int(parts["year"]) + 2000 * (len(parts["year"]) == 2)
        if 1 <= month <= 12 and FIRST_YEAR <= year <= LAST_YEAR:
            return f"{year}-{month:02}-{calendar.monthrange(year, month)[1]}"
    return None
