"""No NaN, no infinity and no null in their place."""

import math
from dataclasses import dataclass

import numpy as np
import pytest

from schemas.core.output import to_json
from solvency import InputError


@dataclass
class Result:
    value: object
    absent: object = None


@pytest.mark.parametrize(
    "value", [math.nan, np.float64("inf"), [1.0, None], np.array([1, np.nan]), {"a": Result(-math.inf)}]
)
def test_what_is_not_finite_is_an_error(value):
    with pytest.raises(InputError):
        to_json(Result(value))


def test_none_is_left_out_and_the_word_null_is_text():
    assert to_json(Result(["null", np.arange(4.0)[::2]])) == b'{"value":["null",[0.0,2.0]]}\n'
