"""A contract's terms: which go together, and the paper's choices for those left out."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, fields, replace
from typing import Any, Literal

from solvency.choices import Checked
from solvency.faults import Fault, InputError
from solvency.journal import Journal

PAPER = "Broeders and Rijsbergen (2011)"
LIABILITY = 100.0
PAPERS_CHOICE = {"confidence": 0.975, "floor": 0.8, "cap": 1.35}
SOLVABLE = {"current": ("equity_share", "indexation"), "combi": (), "soft_real": ("equity_share", "cap")}


@dataclass(frozen=True, slots=True)
class ContractTerms(Checked):
    """The field named by `solve_for` is left out. Without `assets`, the fund holds the required level."""

    contract: Literal["current", "combi", "soft_real"]
    rate: float
    horizon: float
    volatility: float
    equity_share: float | None = None
    equity_return: float | None = None
    indexation: float | None = None
    confidence: float | None = None
    assets: float | None = None
    floor: float | None = None
    cap: float | None = None
    solve_for: Literal["equity_share", "indexation", "cap"] | None = None

    @property
    def deviation(self) -> float:
        """w·σ·√T: that of the log of the assets at the horizon."""
        return settled(self.equity_share) * self.volatility * math.sqrt(self.horizon)


def settled(value: float | None) -> float:
    """A term that `settle` has required or filled in."""
    assert value is not None
    return value


def _needed(given: Mapping[str, Any]) -> dict[str, str]:
    """The optional terms that this contract cannot do without, each with the reason."""
    contract, solved, needed = given["contract"], given.get("solve_for"), {}
    if solved == "equity_share":
        needed["assets"] = "The equity share is solved so that the required level equals these assets."
        needed["equity_return"] = "The required level depends on it."
    elif "assets" not in given:
        needed["equity_return"] = needed["equity_share"] = "The required level needs it; or give assets."
    if contract != "combi" and solved != "equity_share":
        needed["equity_share"] = "The options' values depend on it."
    if contract == "current" and solved != "indexation":
        needed["indexation"] = "Premium discounts start at the indexed payment."
    return needed


def term_faults(given: Mapping[str, Any]) -> Iterator[Fault]:
    """Faults in which terms are given together. `contract` must be a known one."""
    contract, solved = given["contract"], given.get("solve_for")
    if solved is not None and solved not in SOLVABLE[contract]:
        options = " or ".join(SOLVABLE[contract]) or "nothing"
        yield Fault("conflicting_fields", "/solve_for", f"The contract {contract} solves for {options}.")
        return
    if solved in given:
        yield Fault("conflicting_fields", f"/{solved}", f"Leave {solved} out: solve_for asks for it.")
    for name, reason in _needed(given).items():
        if name not in given:
            yield Fault("missing", f"/{name}", f"Give {name}. {reason}")


def settle(terms: ContractTerms, journal: Journal) -> ContractTerms:
    """Refuse what is missing, fill in the paper's choices, and warn of what will not be used."""
    given = {
        field.name: value for field in fields(terms) if (value := getattr(terms, field.name)) is not None
    }
    if faults := list(term_faults(given)):
        raise InputError(faults)

    solved = terms.solve_for
    used = set(_needed(given))
    if terms.equity_return is not None and (terms.equity_share is not None or solved == "equity_share"):
        used |= {"equity_share", "equity_return", "confidence"}
    if terms.contract == "soft_real":
        used |= {"floor", "cap"}
    for name in ("equity_share", "equity_return", "confidence", "indexation", "floor", "cap"):
        if name in given and name not in used:
            journal.warn("unused_field", f"{name} does not change this {terms.contract} contract's values.")
    defaults: dict[str, Any] = {
        name: value
        for name, value in PAPERS_CHOICE.items()
        if name in used and name != solved and name not in given
    }
    for name, value in defaults.items():
        journal.warn(f"{name}_assumed", f"{name} is taken as {value}, as in {PAPER}. Give it to choose.")
    return replace(terms, **defaults)
