"""The conversion to personal capitals."""

from typing import Any

from schemas.conversion import ConversionRequest, ConversionSchema
from service.calculations.declaration import Route
from service.output.capitals import write_capitals
from service.output.reports import report
from solvency.conversion.assessment import convert
from solvency.conversion.results import Conversion
from solvency.journal import Journal

MANY_GROUPS = 1_000  # more take a good part of a second


def _convert(request: ConversionRequest, journal: Journal) -> Conversion:
    return convert(request.terms, journal)


def _many_groups(document: Any) -> bool:
    groups = document.get("groups") if isinstance(document, dict) else None
    return isinstance(groups, list) and len(groups) > MANY_GROUPS


ROUTES = (
    Route(
        path="/v1/conversion",
        tag="Liabilities",
        summary="Conversion to personal capitals (invaren)",
        description="The assets divided by the law's standard rule: the adjustment, the gain by age and status, and "
        "each statutory limit as met or not. Only CSV gives a capital for each member.",
        schema=ConversionSchema(),
        calculate=_convert,
        result=Conversion,
        example="conversion.json",
        writers={"html": report("conversion"), "csv": write_capitals},
        table="groups",
        explain=True,
        slow=True,
        heavy=_many_groups,
        passes=lambda result: result.limits_met,
    ),
)
