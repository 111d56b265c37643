"""Three published models of contracts without the nominal guarantee."""

from typing import Any

from schemas.contracts.linear_rule import LinearRuleSchema
from schemas.contracts.value_based import ValueBasedSchema
from schemas.contracts.variable_annuity import VariableAnnuitySchema
from service.calculations.declaration import Route
from service.output.reports import report
from solvency.contracts.linear_rule import RuleAssessment, assess_rule
from solvency.contracts.value_based import MarketValueSheet, value_contract
from solvency.contracts.variable_annuity import VariableAnnuity, project_annuity

TAG = "Other contracts"
LIGHT_POOL = 20  # members; this many take a few milliseconds


def annuity_is_heavy(request: Any) -> bool:
    """Whether the unchecked request asks for a simulation, or has a large pool."""
    if not isinstance(request, dict):
        return False
    pool = request.get("pool")
    simulated = "paths" in request or request.get("investment_policy") in ("constant", "life_cycle")
    return simulated or (isinstance(pool, list) and len(pool) > LIGHT_POOL)


def rule_is_heavy(request: Any) -> bool:
    """Whether the unchecked request asks for a simulation."""
    return isinstance(request, dict) and ("paths" in request or "years" in request)


ROUTES = (
    Route(
        path="/v1/contracts/variable-annuity",
        tag=TAG,
        summary="A variable annuity (variabele uitkering)",
        description="The first payment, and by year the later ones with their percentiles, the equity share, the "
        "recovery capacity and the fixed decline, for one person or a pool. Netspar Design Paper 86 (2017).",
        schema=VariableAnnuitySchema(),
        calculate=project_annuity,
        result=VariableAnnuity,
        example="contracts/annuity-figure-3.json",
        writers={"html": report("variable_annuity")},
        explain=True,
        table="series",
        heavy=annuity_is_heavy,
    ),
    Route(
        path="/v1/contracts/value-based",
        tag=TAG,
        summary="A contract's balance sheet at market value (marktwaardebalans)",
        description="The current, combi or soft real contract, with its options priced. It can solve for the "
        "equity share, the indexation or the cap. Broeders and Rijsbergen (2011).",
        schema=ValueBasedSchema(),
        calculate=value_contract,
        result=MarketValueSheet,
        example="contracts/value-table-1.json",
        explain=True,
    ),
    Route(
        path="/v1/contracts/linear-rule",
        tag=TAG,
        summary="A linear rule for equity, premium and benefit (lineaire aanpassingsregel)",
        description="Today's decisions, their long-run distribution, the continuity test, and on request "
        "simulated paths. Van Ewijk and Teulings (2007).",
        schema=LinearRuleSchema(),
        calculate=assess_rule,
        result=RuleAssessment,
        example="contracts/linear-rule.json",
        explain=True,
        heavy=rule_is_heavy,
    ),
)
