"""The GET routes that publish the law and the template."""

from dataclasses import dataclass
from datetime import date
from typing import Annotated, Literal

from schemas.core.base import Schema
from schemas.core.context import advice, shown
from schemas.core.fields import Choice
from service.output.reply import MEDIA_TYPES, Reply
from service.output.template import template
from solvency.faults import InputError
from solvency.rules import RuleSet, rule_sets, timelines


@dataclass(frozen=True, slots=True)
class Period:
    """A set of parameters, which /v1/rules/{id} gives in full."""

    id: Annotated[str, "Its name."]
    title: Annotated[str, "What it is."]
    valid_from: Annotated[date | None, "The first day; absent for the oldest."]
    valid_until: Annotated[date | None, "The last day; absent for today's."]


@dataclass(frozen=True, slots=True)
class RuleIndex:
    """The law that the service knows."""

    rules: Annotated[list[Period], "The rule sets, oldest first."]
    timelines: Annotated[dict[str, list[Period]], "Parameters that change on dates of their own, by subject."]


def _listed(periods: tuple[RuleSet, ...]) -> list[Period]:
    return [Period(period.id, period.title, period.valid_from, period.valid_until) for period in periods]


def rule_index() -> RuleIndex:
    """Every rule set, and every period of the timelines."""
    return RuleIndex(_listed(rule_sets()), {name: _listed(periods) for name, periods in timelines().items()})


def periods_by_id() -> dict[str, RuleSet]:
    """All that /v1/rules/{id} can give."""
    return {period.id: period for periods in (rule_sets(), *timelines().values()) for period in periods}


def find_rules(name: str) -> RuleSet:
    """The rule set or period with this id."""
    known = periods_by_id()
    if name not in known:
        raise InputError.of("unknown_rules", "", f"There are no rules {shown(name)}. {advice(name, known)}")
    return known[name]


class _TemplateQuery(Schema):
    locale = Choice(("en", "nl"), "The language of its sheets, labels and notes; English by default.")


TEMPLATE, TEMPLATE_QUERY = "/v1/template.xlsx", _TemplateQuery()


def template_reply(locale: Literal["en", "nl"] = "en") -> Reply:
    """The workbook, to be saved."""
    name = "fonds" if locale == "nl" else "fund"
    return Reply(
        template(locale),
        MEDIA_TYPES["xlsx"],
        200,
        (("Content-Disposition", f'attachment; filename="{name}.xlsx"'),),
    )
