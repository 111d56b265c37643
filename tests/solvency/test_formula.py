"""A formula's text is read from its function."""

from typing import NamedTuple

import pytest

from solvency.arrays import dot, maximum
from solvency.formula import formula_of


class Rule(NamedTuple):
    shock: float


def net(amounts):
    return maximum(dot(amounts, amounts), 0.0)


def loss(exposures, hedge, rule):
    """Not part of the text."""
    kept: float = 1.0 - hedge
    return rule.shock * kept * net(exposures)


def branching(amount):
    if amount:
        return 1.0
    return 0.0


def test_locals_calls_and_fields_are_written_out():
    formula = formula_of(loss)
    assert formula.text == "shock * (1 - hedge) * max(exposures @ exposures, 0)"
    arguments = {"exposures": [1.0], "hedge": 0.5, "rule": Rule(0.2)}
    assert formula.inputs(arguments) == {"exposures": [1.0], "hedge": 0.5, "shock": 0.2}


def test_a_function_that_is_no_plain_formula_is_refused():
    with pytest.raises(TypeError, match="branching"):
        formula_of(branching)
