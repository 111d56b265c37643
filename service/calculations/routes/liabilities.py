"""Annuity factors, and provisions from members."""

from typing import Any

from schemas.liabilities.requests import (
    AnnuityFactorsSchema,
    AnnuityRequest,
    ValuationRequest,
    ValuationSchema,
)
from service.calculations.declaration import Route
from solvency.journal import Journal
from solvency.liabilities import AnnuityFactors, Valuation, annuity_factors, value_members

MANY_LIVES = 1_000  # with monthly payments, more take a good part of a second


def _factors(request: AnnuityRequest, journal: Journal) -> AnnuityFactors:
    return annuity_factors(request.sexes, request.ages, request.basis, request.curve, journal)


def _valuation(request: ValuationRequest, journal: Journal) -> Valuation:
    return value_members(request.membership, request.curve, request.inflation, journal)


def _many_lives(document: Any) -> bool:
    lives = document.get("lives") if isinstance(document, dict) else None
    return isinstance(lives, list) and len(lives) > MANY_LIVES


ROUTES = (
    Route(
        path="/v1/annuity-factors",
        tag="Liabilities",
        summary="Annuity factors (actuariële factoren)",
        description="The value of an old-age and a partner's pension of 1 a year, and the life expectancy.",
        schema=AnnuityFactorsSchema(),
        calculate=_factors,
        result=AnnuityFactors,
        example="annuity-factors.json",
        table="factors",
        heavy=_many_lives,
    ),
    Route(
        path="/v1/liabilities",
        tag="Liabilities",
        summary="Provisions from members (technische voorzieningen)",
        description="The cash flows, the nominal and real provisions and the duration. One faulty row refuses the request.",
        schema=ValuationSchema(),
        calculate=_valuation,
        result=Valuation,
        example="liabilities.json",
        table="cash_flows",
    ),
)
