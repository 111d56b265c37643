"""Reads the rule sets and the timelines, and finds the one in force on a date."""

import tomllib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cache, cached_property
from importlib.resources import files
from typing import Annotated, Any, Generic

from solvency.faults import InputError
from solvency.journal import Journal
from solvency.rules.framework import Framework
from solvency.rules.typed import Kind, typed


@dataclass(frozen=True, slots=True)
class Parameter:
    """One figure or table of the law."""

    value: Annotated[Any, "A number, a name, a list or a table."]
    unit: Annotated[str, "What the value measures."]
    source: Annotated[str, "The article or publication; `Convention` where the law is silent."]


@dataclass(frozen=True, eq=False)
class RuleSet:
    """The parameters in force during one period, as they are published."""

    id: Annotated[str, "The name to use in requests."]
    title: Annotated[str, "What it is."]
    valid_from: Annotated[date | None, "The first day; absent for the oldest."]
    valid_until: Annotated[date | None, "The last day; absent for today's."]
    parameters: Annotated[dict[str, Parameter], "Each with its unit and source."]

    @cached_property
    def law(self) -> Framework:
        """The parameters of a generation of the FTK, as the formulas read them."""
        return self.read_as(Framework)

    def read_as(self, kind: type[Kind]) -> Kind:
        """The parameters as a dataclass. If that has a field `period`, it gets this rule set, for the sources."""
        values = {name: parameter.value for name, parameter in self.parameters.items()}
        return typed(kind, values, self.id, period=self)

    def __getitem__(self, name: str) -> Any:
        return self.parameters[name].value

    def __contains__(self, name: str) -> bool:
        return name in self.parameters

    def source(self, name: str) -> str:
        """The article behind a parameter."""
        return self.parameters[name].source

    def covers(self, day: date) -> bool:
        """Whether this period holds the day."""
        return (self.valid_from or date.min) <= day <= (self.valid_until or date.max)


def _read(folder: str) -> dict[str, dict[str, Any]]:
    paths = sorted(files("solvency.rules").joinpath(folder).iterdir(), key=lambda path: path.name)
    return {
        path.name.removesuffix(".toml"): tomllib.loads(path.read_text(encoding="utf-8"))
        for path in paths
        if path.name.endswith(".toml")
    }


def _periods(documents: Iterable[dict[str, Any]]) -> tuple[RuleSet, ...]:
    """Each period ends the day before the next begins, so a new one needs no edit to the last."""
    ordered = sorted(documents, key=lambda document: document.get("valid_from", date.min))
    ends = [later["valid_from"] - timedelta(days=1) for later in ordered[1:]]
    return tuple(
        RuleSet(
            document["id"],
            document["title"],
            document.get("valid_from"),
            end,
            {name: Parameter(**entry) for name, entry in document.get("parameters", {}).items()},
        )
        for document, end in zip(ordered, [*ends, None], strict=True)
    )


@cache
def rule_sets() -> tuple[RuleSet, ...]:
    """All rule sets, oldest first."""
    sets = _periods(_read("sets").values())
    for rules in sets:
        _ = rules.law  # a file that does not fit fails here, not in a calculation
    return sets


@cache
def timelines() -> dict[str, tuple[RuleSet, ...]]:
    """Parameters that change on dates of their own, such as DNB's curve method, by subject."""
    return {name: _periods(document["periods"]) for name, document in _read("timelines").items()}


def timeline(name: str) -> tuple[RuleSet, ...]:
    """The periods of one subject, oldest first."""
    return timelines()[name]


def in_force(periods: Sequence[RuleSet], day: date) -> RuleSet | None:
    """The period that holds the day, if any."""
    return next((period for period in reversed(periods) if period.covers(day)), None)


class Timeline(Generic[Kind]):
    """The periods of one subject, each read as `kind`. Make it on import, so that a file that does not fit fails then."""

    def __init__(self, name: str, kind: type[Kind]) -> None:
        self.name = name
        self.periods = {period: period.read_as(kind) for period in timeline(name)}

    def on(self, day: date) -> Kind | None:
        """What holds on the day; nothing before the first period."""
        period = in_force(timeline(self.name), day)
        return None if period is None else self.periods[period]


def rule_set(name: str) -> RuleSet:
    """The rule set with this id."""
    for rules in rule_sets():
        if rules.id == name:
            return rules
    known = ", ".join(rules.id for rules in rule_sets())
    raise InputError.of("unknown_rules", "/rules", f"There is no such rule set. Choose from {known}.")


def select_rules(name: str | None, day: date | None, journal: Journal) -> RuleSet:
    """The name wins; else the date selects; with neither, today's law and a warning."""
    if name is not None:
        rules = rule_set(name)
        if day is not None and not rules.covers(day):
            journal.warn("rules_not_in_force", f"{name} was not in force on {day}; it is used as you asked.")
        return rules
    rules = in_force(rule_sets(), day or date.today()) or rule_sets()[0]
    if day is None:
        journal.warn(
            "rules_assumed", f"Today's law, {rules.id}, is used. Give valuation_date or rules to choose."
        )
    return rules
