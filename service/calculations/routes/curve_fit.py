"""Nelson-Siegel and Svensson fits."""

from schemas.curves.fit import CurveFitRequest, CurveFitSchema
from service.calculations.declaration import Route
from solvency.curves.fits import CurveFit, fit_curve
from solvency.journal import Journal


def _calculate(request: CurveFitRequest, journal: Journal) -> CurveFit:
    return fit_curve(
        request.zero_rates, request.model, request.tau1, request.tau2, request.max_maturity, journal
    )


ROUTES = (
    Route(
        path="/v1/term-structure/fit",
        tag="Term structure",
        summary="A Nelson-Siegel or Svensson curve through zero rates",
        description="The least-squares fit over all time constants from 0.1 to 30 years, or at the ones given. "
        "Two rates and `tau1` give the exact Nelson-Siegel curve without a hump.",
        schema=CurveFitSchema(),
        calculate=_calculate,
        result=CurveFit,
        slow=True,
        table="series",
        example="curve-fit.json",
        explain=True,
    ),
)
