"""In Python too, a name that is none of its choices is refused, and never read as another."""

import dataclasses
import importlib
import pkgutil

import pytest

import solvency
from solvency import (
    BalanceSheet,
    Conventions,
    Indexation,
    InputError,
    Portfolio,
    Position,
    aggregate,
    rule_set,
)
from solvency.choices import Checked, choices_of
from solvency.contracts.value_based.terms import ContractTerms
from solvency.liabilities import ActuarialBasis, built_in_table
from solvency.policy import Damping
from solvency.simulation.request import Investment, Steering

RULES = rule_set("ftk-2015")


def held(asset_class="credit", **fields):
    return lambda: Portfolio([Position("cash", 1.0), Position(asset_class, 1.0, **fields)])


MISTAKES = {
    "/assets/1/asset_class": held("equity"),
    "/assets/1/currency": held(currency="eur"),
    "/assets/1/rating": held(rating="aaa"),
    "/assets/1/rating/B": held(rating={"A": 0.5, "B": 0.5}),
    "/assets/1/changes/rates_up": held("derivative", changes={"rates_up": 1.0}),
    "/currency_exposures/usd": lambda: Portfolio(currency_exposures={"usd": 1.0}),
    "/currency_exposures/EUR": lambda: Portfolio(currency_exposures={"EUR": 1.0}),
    "/interest_rate_hedge_basis": lambda: Portfolio(interest_rate_hedge_basis="asset"),
    "/credit_loss": lambda: Conventions(credit_loss="revalue"),
    "/type": lambda: Indexation("Unconditional"),
    "/own_components/S1": lambda: BalanceSheet(RULES, own_components={"S1": 1.0}),
    "/developed_currencies": lambda: BalanceSheet(RULES, developed_currencies=["USD", "gbp"]),
    "/components/s11": lambda: aggregate({"s11": 1.0}, RULES),
    "/rate_scenario": lambda: aggregate({"s1": 1.0}, RULES, "Down"),
    "/timing": lambda: ActuarialBasis(built_in_table(), timing="in_advance"),
    "/mortality": lambda: built_in_table("ag2024"),
    "/method": lambda: Damping("moving average"),
    "/target": lambda: Steering(target="requirement"),
    "/mix/equity": lambda: Investment(mix={"equity": 1.0}),
    "/contract": lambda: ContractTerms(contract="soft", rate=0.03, horizon=10, volatility=0.2),
}


@pytest.mark.parametrize("pointer", MISTAKES)
def test_an_unknown_name_raises_at_its_place(pointer):
    with pytest.raises(InputError) as raised:
        MISTAKES[pointer]()
    assert [(fault.code, fault.pointer) for fault in raised.value.faults] == [("unknown_choice", pointer)]


def test_the_error_suggests_the_name():
    with pytest.raises(InputError, match="Did you mean revalued"):
        Conventions(credit_loss="revalue")


def test_a_public_dataclass_that_declares_names_checks_them():
    packages = [one.name for one in pkgutil.walk_packages(solvency.__path__, "solvency.") if one.ispkg]
    modules = map(importlib.import_module, ("solvency", *packages))
    public = {
        getattr(module, name)
        for module in modules
        for name in getattr(module, "__all__", ())
        if name[0].isupper() and not name.isupper()
    }
    declaring = [kind for kind in public if dataclasses.is_dataclass(kind) and choices_of(kind)]
    assert len(declaring) > 10
    assert [kind for kind in declaring if not issubclass(kind, Checked)] == []
