"""The usual mistakes, each as the figures that a fund would report if it made that one."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple, Self

import numpy as np

from solvency.arrays import Array, Num
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.rules import RuleSet
from solvency.standard_model import COMPONENTS, BalanceSheet, solvency_test
from solvency.standard_model.ratios import ratio_at
from solvency.standard_model.risks.aggregation import correlations, square_root_formula
from solvency.submissions.figures import (
    AMOUNTS,
    BREAKDOWN,
    RATIOS,
    Figures,
    Flags,
    Indices,
    figures_of,
    put,
    take,
)
from solvency.submissions.results import Cause
from solvency.submissions.rows import Group
from solvency.submissions.wrong_rules import other_rules, wrong_formulas, wrong_shocks


class Case(NamedTuple):
    """Some rows of a run, with their figures. `margin` is how far an amount may be off."""

    rows: Indices
    reported: Figures
    expected: Figures
    differs: dict[str, Flags]
    margin: Array
    recomputed: Flags  # the row has a balance sheet

    def take(self, which: Indices | Flags) -> Self:
        """Fewer rows."""
        differs = {name: flags[which] for name, flags in self.differs.items()}
        reported, expected = take(self.reported, which), take(self.expected, which)
        return type(self)(
            self.rows[which], reported, expected, differs, self.margin[which], self.recomputed[which]
        )

    def figure(self, name: str) -> Array:
        """The computed figure."""
        return self.expected[name] if name in self.expected else np.full(len(self.rows), np.nan)

    def claimed(self, name: str) -> Array:
        """The reported figure, or else the computed one."""
        if name not in self.reported:
            return self.figure(name)
        return np.where(np.isnan(self.reported[name]), self.figure(name), self.reported[name])


class Trial(NamedTuple):
    """The figures that a mistake changes; NaN for a row that cannot have made it. `unit` scales its tolerance."""

    cause: Cause
    figures: Mapping[str, Array]
    unit: Num = 1.0


NO_ITERATION = Cause(
    "no_iteration",
    "The fund did not iterate: this is the model on today's assets (actual), not at the equilibrium.",
)
FOLLOWS = Cause("follows_from_others", "This follows from other reported figures, which differ.")
IN_PERCENT = Cause("percent_for_fraction", "A percentage was given for a fraction: write 125% as 1.25.")
_PLAIN_SUM = Cause("no_diversification", "The components were added up, without the square-root formula.")
_HELD = Cause("not_strategic", "The positions held were used instead of the strategic portfolio.")


def _requiring(total: Array, case: Case, rules: RuleSet) -> Figures:
    """The figures that follow where this total is taken for the required own funds."""
    figures = {"total": total, "required_own_funds": total}
    if "required_ratio" in case.reported:
        figures["required_ratio"] = np.asarray(ratio_at(total, case.figure("all_provisions"), 0.0))
    return figures


def _components(case: Case) -> Figures:
    return {name: np.nan_to_num(case.claimed(name)) for name in COMPONENTS}


def _joined(root: Num, components: Figures, case: Case, rules: RuleSet) -> Figures:
    total = root + case.figure("addon")
    return _requiring(total, case, rules) | {"diversification": np.asarray(root - sum(components.values()))}


def in_either_scenario(
    stage: Callable[[Case, RuleSet], Iterator[Trial]], case: Case, rules: RuleSet
) -> Iterator[Trial]:
    """Components alone do not tell which rate scenario binds, so their mistakes are tried in the other too."""
    yield from stage(case, rules)
    if case.recomputed.all():
        return
    components, down = _components(case), case.figure("down") != 1.0
    other = _joined(square_root_formula(components, correlations(rules, down)), components, case, rules)
    for trial in stage(case._replace(expected=case.expected | other | {"down": 1.0 * down}), rules):
        if trial.cause is not FOLLOWS:
            figures = {
                name: np.where(case.recomputed, np.nan, values) for name, values in trial.figures.items()
            }
            yield trial._replace(figures=figures)


def in_the_last_step(case: Case, rules: RuleSet) -> Iterator[Trial]:
    """Mistakes that need no new test: no iteration, the wrong unit, or the wrong formula on the components."""
    actual = {name: case.figure(f"actual_{name}") for name in BREAKDOWN}
    yield Trial(NO_ITERATION, actual | _requiring(actual["total"], case, rules))
    yield from _wrong_units(case)
    components, down = _components(case), case.figure("down") == 1.0
    right = square_root_formula(components, correlations(rules, down))
    yield Trial(FOLLOWS, _joined(right, components, case, rules))
    for cause, wrong in (*wrong_formulas(rules), *other_rules(rules)):
        root = square_root_formula(components, correlations(wrong, down))
        shows = np.abs(root - right) > 1e-9 * right
        yield Trial(cause, _joined(np.where(shows, root, np.nan), components, case, rules))
    plain = sum(components.values(), np.zeros(len(down)))
    yield Trial(_PLAIN_SUM, _joined(np.where(plain > right, plain, np.nan), components, case, rules))


def _wrong_units(case: Case) -> Iterator[Trial]:
    def scaled(cause: Cause, names: Sequence[str], unit: Num) -> Trial:
        figures = {}
        for name in case.reported.keys() & names:
            value = case.figure(name) * unit
            # Rounding must not make the match: a reported 0 is no figure in millions.
            figures[name] = np.where(np.abs(value - case.reported[name]) <= np.abs(value) / 2, value, np.nan)
        return Trial(cause, figures, unit)

    for factor in (1e3, 1e6):
        for unit, word in ((factor, "large"), (1.0 / factor, "small")):
            text = f"The unit is wrong: the amount is a factor of {factor:,.0f} too {word}."
            yield scaled(Cause("wrong_unit", text), AMOUNTS, unit)
    yield scaled(IN_PERCENT, RATIOS, 100.0)
    for whole, word in ((100.0, "percentage"), (1.0, "fraction")):
        text = f"A {word} of the technical provisions was given instead of an amount."
        yield scaled(Cause("wrong_unit", text), AMOUNTS, whole / case.figure("technical_provisions"))
    text = "The sign is wrong: the diversification is the total less the sum of the components."
    yield Trial(Cause("wrong_sign", text), {"diversification": -case.figure("diversification")})


def throughout(case: Case, rules: RuleSet, groups: Sequence[Group]) -> Iterator[Trial]:
    """Mistakes that run through the whole iteration, so that the test is done again with each."""
    sheets = []
    for group in groups:
        places = np.minimum(np.searchsorted(case.rows, group.rows), len(case.rows) - 1)
        if len(places := places[case.rows[places] == group.rows]):
            sheets.append((places, group.sheet(case.rows[places])))
    if not sheets:
        return
    for cause, wrong in (*other_rules(rules), *wrong_formulas(rules), *wrong_shocks(rules)):
        yield Trial(cause, _retested(sheets, partial(replace, rules=wrong), len(case.rows)))
    strategic = [(places, sheet) for places, sheet in sheets if sheet.strategic is not None]
    yield Trial(_HELD, _retested(strategic, partial(replace, strategic=None), len(case.rows)))


def _retested(
    sheets: Sequence[tuple[Indices, BalanceSheet]], change: Callable[[BalanceSheet], BalanceSheet], size: int
) -> Figures:
    figures: Figures = {}
    for places, sheet in sheets:
        journal = Journal()
        try:
            found = figures_of(solvency_test(change(sheet), journal), sheet)
        except (InputError, ArithmeticError):
            continue  # the fund cannot have done this, such as the older rules without a spread
        names = [name for name in (*AMOUNTS, *RATIOS) if name in found]
        put(figures, size, places, {name: found[name] for name in names})
        for _, refused in journal.row_faults:
            put(figures, size, places[refused], dict.fromkeys(names, np.nan))
    return figures


def in_one_component(case: Case, rules: RuleSet) -> Iterator[Trial]:
    """A total that was worked out without one of the reported components, or with it in another unit."""
    components, down = _components(case), case.figure("down") == 1.0
    pairs, total = correlations(rules, down), case.claimed("total")
    right = square_root_formula(components, pairs)
    for name, amount in components.items():
        if not amount.any():
            continue
        title, too_large = name.upper(), amount > 10.0 * total
        for factor, possible, cause in (
            (0.0, ~too_large, Cause("component_left_out", f"{title} was left out of the total.")),
            (
                1e-3,
                too_large,
                Cause("wrong_unit", f"The unit of {title} is wrong: it is a factor of 1,000 too large."),
            ),
            (
                1e3,
                True,
                Cause("wrong_unit", f"The unit of {title} is wrong: it is a factor of 1,000 too small."),
            ),
        ):
            changed = components | {name: amount * factor}
            root = square_root_formula(changed, pairs)
            shows = possible & (np.abs(root - right) > case.margin)
            yield Trial(cause, _joined(np.where(shows, root, np.nan), changed, case, rules))
