"""The steps of the expected return. Lists run over the years."""

from solvency.arrays import Array
from solvency.journal import Journal
from solvency.policy.returns.ceiling import ReturnCeiling
from solvency.rules import RuleSet


def explain_ceiling(
    mix: ReturnCeiling, forwards: Array, ceiling: Array, parameters: RuleSet, journal: Journal
) -> None:
    """The portfolio's highest return, by the statutory parameters."""
    journal.step(
        "return_ceiling",
        f"The highest net return allowed in each year; the weights are those of {', '.join(mix.categories)}",
        "safe_weight * forward_rates + weights @ (net_returns + volatilities ** 2 / 2) - variance / 2",
        ceiling,
        parameters.source("return_correlations"),
        safe_weight=mix.safe_weight,
        forward_rates=forwards,
        weights=mix.weights,
        net_returns=mix.net_returns,
        volatilities=mix.volatilities,
        variance=mix.variance,
    )


def explain_held_to_ceiling(asked: Array, returns: Array, journal: Journal) -> None:
    """The lower of the two."""
    journal.step(
        "expected_returns",
        "The expected return of each year",
        "where(given < ceiling, given, ceiling)",
        returns,
        "Besluit FTK art. 23a lid 1",
        given=asked,
        ceiling="return_ceiling",
    )


def explain_as_given(asked: Array, journal: Journal) -> None:
    """Where there is no ceiling."""
    description = "The expected return of each year"
    journal.step("expected_returns", description, "given", asked, "The fund's own figure", given=asked)
