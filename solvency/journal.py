"""What a calculation has to say besides its result: warnings, refusals and its steps."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np
from numpy.typing import NDArray

from solvency.arrays import Mask
from solvency.faults import Fault, InputError
from solvency.formula import formula_of
from solvency.reconciliation import Reconciliation

UNITS_DIFFER = "units_differ"  # the warning that puts a whole answer in doubt, and so comes first


@dataclass(frozen=True)  # orjson writes a class without slots five times as fast
class Notice:
    """A default or an estimate that moves the result."""

    code: Annotated[str, "A stable name for the kind of warning."]
    detail: Annotated[str, "What was assumed, and what to send to settle it."]


@dataclass(frozen=True, slots=True)
class Step:
    """One step of a calculation, which can be redone from its formula and inputs."""

    name: Annotated[str, "Unique within the explanation."]
    description: Annotated[str, "What the step works out."]
    formula: Annotated[str, "An expression in the inputs, in Python's notation; lists count by element."]
    inputs: Annotated[dict[str, Any], "The value of each name in the formula."]
    from_steps: Annotated[dict[str, Any], "For inputs that are earlier results: the names of those steps."]
    result: Annotated[Any, "A number or a list of numbers."]
    source: Annotated[str, "The article, paper or convention."]


class Journal:
    """Collects warnings and refusals, and with `explain` the steps.

    A condition that is an array marks single funds of a batch: it is kept in `row_warnings` or
    `row_faults` and stops nothing, so one bad fund costs no other its answer.
    """

    __slots__ = (
        "_results",
        "explaining",
        "faults",
        "reconciliation",
        "row_faults",
        "row_warnings",
        "steps",
        "warnings",
    )

    def __init__(self, explain: bool = False) -> None:
        self.explaining = explain
        self.warnings: list[Notice] = []
        self.faults: list[Fault] = []
        self.row_warnings: list[tuple[Notice, NDArray[np.bool_]]] = []
        self.row_faults: list[tuple[Fault, NDArray[np.bool_]]] = []
        self.reconciliation: list[Reconciliation] = []  # of each file that was read
        self.steps: list[Step] = []
        self._results: dict[str, Any] = {}

    def warn(self, code: str, detail: str, where: Mask = True) -> None:
        """Note a warning, once, for the funds where the condition holds."""
        if where is False:
            return
        if isinstance(where, np.ndarray):
            if where.any():
                self.row_warnings.append((Notice(code, detail), where))
        elif where:
            for earlier in self.warnings:
                if earlier.code == code and earlier.detail == detail:
                    return
            self.warnings.insert(0 if code == UNITS_DIFFER else len(self.warnings), Notice(code, detail))

    @property
    def in_doubt(self) -> bool:
        """Whether no verdict on this answer can be trusted."""
        return bool(self.warnings) and self.warnings[0].code == UNITS_DIFFER

    def refuse(self, code: str, pointer: str, detail: str, where: Mask = True) -> None:
        """Note a fault for the funds where the condition holds; `check` raises it."""
        if isinstance(where, np.ndarray):
            if where.any():
                self.row_faults.append((Fault(code, pointer, detail), where))
        elif where:
            self.faults.append(Fault(code, pointer, detail))

    def check(self) -> None:
        """Raise all the faults noted so far, at once."""
        if self.faults:
            faults, self.faults = self.faults, []
            raise InputError(dict.fromkeys(faults))  # two risks may miss the same field

    def step(
        self,
        name: str,
        description: str,
        formula: str | Callable[..., Any],
        result: Any,
        source: str,
        /,
        **inputs: Any,
    ) -> None:
        """Record a step. Call it under `if journal.explaining`, so it is free when not asked for.

        An input that is a string, or a list of strings, names earlier steps and takes their results.
        The formula is the function that gave the result, whose arguments the inputs are (see `formula.py`),
        or a text, which may use sum, max, min, abs, sqrt, exp, log, where and len, and @ between lists.
        """
        if self.faults:
            return  # there will be no answer, and earlier steps may be missing
        if not isinstance(formula, str):
            written = formula_of(formula)
            formula, inputs = written.text, written.inputs(inputs)
        values: dict[str, Any] = {}
        links: dict[str, Any] = {}
        for key, given in inputs.items():
            if isinstance(given, str):
                values[key], links[key] = self._results[given], given
            elif isinstance(given, list) and given and isinstance(given[0], str):
                values[key], links[key] = [self._results[earlier] for earlier in given], given
            else:
                values[key] = given
        self._results[name] = result
        self.steps.append(Step(name, description, formula, values, links, result, source))

    def earlier(self, name: str, value: Any) -> Any:
        """As an input to `step`: a link to the step `name` if it was recorded, else the plain value."""
        return name if name in self._results else value
