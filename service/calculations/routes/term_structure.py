"""DNB's term structure."""

from schemas.curves.curve import TermStructureRequest, TermStructureSchema
from service.calculations.declaration import Route
from service.output.reply import Answer
from service.output.reports import report
from service.output.spreadsheets import write_csv
from solvency.curves import TermStructure, term_structure
from solvency.journal import Journal


def _calculate(request: TermStructureRequest, journal: Journal) -> TermStructure:
    return term_structure(request.curve, request.valuation_date, request.max_maturity, journal)


def _csv(answer: Answer) -> bytes:
    """Every digit, in a form that `curve.zero_rates` takes again."""
    if "table" in answer.query:
        return write_csv(answer, "series")
    curve: TermStructure = answer.result
    columns = (curve.zero_rates.tolist(), curve.forward_rates.tolist(), curve.discount_factors.tolist())
    rows = [",".join(map(repr, row)) for row in zip(curve.maturities, *columns, strict=True)]
    text = "\r\n".join(["maturity,zero_rate,forward_rate,discount_factor", *rows, ""])
    return (text.replace(",", ";").replace(".", ",") if answer.query.get("locale") == "nl" else text).encode()


ROUTES = (
    Route(
        path="/v1/term-structure",
        tag="Term structure",
        summary="DNB's term structure (rentetermijnstructuur)",
        description="Zero rates, forward rates and discount factors by year, from swap quotes or zero rates.",
        schema=TermStructureSchema(),
        calculate=_calculate,
        result=TermStructure,
        example="term-structure.json",
        writers={"csv": _csv, "html": report("term_structure")},
        explain=True,
    ),
)
