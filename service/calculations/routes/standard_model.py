"""The solvency test and its parts."""

from functools import partial

from schemas.standard_model.balance_sheet import (
    AssetsSheetSchema,
    BalanceSheetSchema,
    PartialBalanceSheetSchema,
    ValuedSheetSchema,
)
from schemas.standard_model.components import (
    AggregateRequest,
    AggregateSchema,
    CurrencySheetSchema,
    RateSheetSchema,
)
from service.calculations.declaration import Route
from service.output.audit import write_audit
from service.output.reports import report
from solvency import standard_model as model
from solvency.journal import Journal
from solvency.standard_model.components import InterestRateRisk
from solvency.standard_model.risks.s2_equity import EquityRisk
from solvency.standard_model.risks.s3_currency import CurrencyRisk
from solvency.standard_model.risks.s4_commodity import CommodityRisk
from solvency.standard_model.risks.s5_credit import CreditRisk
from solvency.standard_model.risks.s6_insurance import UnderwritingRisk
from solvency.standard_model.risks.s10_active_management import ActiveRisk

_COMPONENTS = (
    ("s1", "interest rate risk (renterisico)", RateSheetSchema, InterestRateRisk),
    ("s2", "equity and property risk (aandelen- en vastgoedrisico)", AssetsSheetSchema, EquityRisk),
    ("s3", "currency risk (valutarisico)", CurrencySheetSchema, CurrencyRisk),
    ("s4", "commodity risk (grondstoffenrisico)", AssetsSheetSchema, CommodityRisk),
    ("s5", "credit risk (kredietrisico)", AssetsSheetSchema, CreditRisk),
    ("s6", "insurance risk (verzekeringstechnisch risico)", PartialBalanceSheetSchema, UnderwritingRisk),
    ("s10", "active management risk (actief beheer risico)", AssetsSheetSchema, ActiveRisk),
)


def _aggregate(request: AggregateRequest, journal: Journal) -> model.Aggregate:
    return model.aggregate(request.components, request.rules, request.rate_scenario, journal)


ROUTES = (
    Route(
        path="/v1/solvency-test",
        tag="Solvency test",
        summary="The whole test of one balance sheet (solvabiliteitstoets)",
        description="S1 to S10, the required and minimum own funds, the coverage ratios and the status. With "
        "`explain`, also what drives the requirement and what each assumption is worth.",
        schema=BalanceSheetSchema(),
        calculate=model.solvency_test,
        result=model.SolvencyTest,
        example="fund.json",
        passes=lambda test: test.status == "sufficient",
        writers={"html": report("solvency_test"), "xlsx": write_audit},
        explain=True,
    ),
    Route(
        path="/v1/required-own-funds",
        tag="Solvency test",
        summary="Required own funds (vereist eigen vermogen)",
        description="The iteration from today's assets to the point where own funds equal the model's total.",
        schema=BalanceSheetSchema(),
        calculate=model.required_own_funds,
        result=model.RequiredOwnFunds,
        example="fund.json",
        explain=True,
    ),
    Route(
        path="/v1/coverage-ratios",
        tag="Solvency test",
        summary="Coverage ratios (dekkingsgraden)",
        description="The nominal, real and policy ratios, which need no risk model.",
        schema=ValuedSheetSchema(),
        calculate=model.coverage_ratios,
        result=model.Ratios,
        example="fund.json",
        explain=True,
    ),
    *(
        Route(
            path=f"/v1/components/{name}",
            tag="Components",
            summary=f"{name.upper()}, {title}",
            description="One component on today's positions. Only the parts of the balance sheet that it needs are required.",
            schema=schema(),
            calculate=partial(model.component, name),
            result=result,
            example="fund.json",
            explain=True,
        )
        for name, title, schema, result in _COMPONENTS
    ),
    Route(
        path="/v1/components/aggregate",
        tag="Components",
        summary="The square-root formula (wortelformule)",
        description="Joins given components with the correlations of the rules.",
        schema=AggregateSchema(),
        calculate=_aggregate,
        result=model.Aggregate,
        example="aggregate.json",
        explain=True,
    ),
)
