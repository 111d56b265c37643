"""Operations that take one fund's floats or many funds' arrays, so each formula is written once.

NumPy costs about a microsecond per call on a float, so floats take the standard library's route.
"""

import math
from collections.abc import Callable, Iterable
from operator import mul
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]
Num: TypeAlias = float | Array
Mask: TypeAlias = bool | np.bool_ | NDArray[np.bool_]

magnitude: Callable[[Num], Num] = abs  # type: ignore[assignment]  # mypy finds no one type for abs(Num)


def where(condition: Mask, yes: Num, no: Num) -> Num:
    """`yes` where the condition holds, else `no`."""
    if condition is True:
        return yes
    if condition is False:
        return no
    if isinstance(condition, np.ndarray):
        return np.where(condition, yes, no)
    return yes if condition else no


def only_if(condition: Mask, amount: Num) -> Num:
    """`where(condition, amount, 0.0)` for a finite amount; over an irregular array a product is thrice as quick."""
    if type(condition) is bool or not isinstance(condition, np.ndarray):
        return amount if condition else 0.0
    kept: Array = np.multiply(amount, condition)
    kept += 0.0  # turns -0 into 0
    return kept


def plus(a: Num, b: Num) -> Num:
    """a + b, without a pass over an array to add a plain 0. The result may so be `a` or `b` itself."""
    if isinstance(b, float) and not b:
        return a
    return b if isinstance(a, float) and not a else a + b


def minus(a: Num, b: Num) -> Num:
    """a - b, likewise."""
    return a if isinstance(b, float) and not b else a - b


def maximum(a: Num, b: Num) -> Num:
    """The larger of two. A NaN in `a` is kept."""
    if isinstance(a, float) and isinstance(b, float):
        return b if b > a else a
    return np.maximum(a, b)


def minimum(a: Num, b: Num) -> Num:
    """The smaller of two. A NaN in `a` is kept."""
    if isinstance(a, float) and isinstance(b, float):
        return b if b < a else a
    return np.minimum(a, b)


def clip(x: Num, low: float, high: float) -> Num:
    """The nearest value from `low` to `high`. A NaN is kept."""
    return x.clip(low, high) if isinstance(x, np.ndarray) else minimum(maximum(x, low), high)


def sqrt(x: Num) -> Num:
    """The square root of a sum of squares, which rounding may have put just below 0."""
    if isinstance(x, float):
        return 0.0 if x < 0.0 else math.sqrt(x)
    return np.sqrt(np.maximum(x, 0.0))


def dot(a: Iterable[Num], b: Iterable[Num]) -> Num:
    """Σ aᵢ·bᵢ over two lists."""
    total: Num = sum(map(mul, a, b), 0.0)
    return total


def any_negative(values: Array) -> bool:
    """For a short array. NumPy's `any` and `min` are slow to call."""
    return bool(np.count_nonzero(values < 0.0))


def anywhere(condition: Mask) -> bool:
    """Whether the condition holds for at least one fund."""
    if type(condition) is bool:
        return condition
    return bool(condition.any() if isinstance(condition, np.ndarray) else condition)


def everywhere(condition: Mask) -> bool:
    """Whether the condition holds for all funds."""
    if type(condition) is bool:
        return condition
    return bool(condition.all() if isinstance(condition, np.ndarray) else condition)


def negate(condition: Mask) -> Mask:
    """Logical not; `~` would turn a Python bool into an integer."""
    return ~condition if isinstance(condition, np.ndarray) else not condition


def label(condition: Mask, yes: Any, no: Any) -> Any:
    """`where` for text: a string for one fund, an array of strings for many."""
    return where(condition, yes, no)
