"""A whole simulation."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from schemas.core.base import Json, Schema
from schemas.core.context import journal, shown
from schemas.core.fields import Choice, Date, Flag, ListOf, Nested, Number, Ratio, Share, Text, Whole
from schemas.simulation.defaults import warn_of_defaults
from schemas.simulation.economies.models import EconomyField, settled
from schemas.simulation.fund import FundInput, SimulationFundSchema
from schemas.simulation.overrides import Changes, Unread, changed_places, merged, merged_fund, sharing
from schemas.simulation.policy import SimulationPolicySchema
from schemas.simulation.values import AllOrCount
from schemas.standard_model.balance_sheet import rules_field
from solvency.faults import Fault, InputError
from solvency.journal import Journal
from solvency.rules import select_rules
from solvency.simulation import Policy, Simulation, Variant
from solvency.simulation.limits import MAX_HORIZON, MAX_SCENARIOS, MAX_VARIANTS, check_work
from solvency.simulation.request import Constraint, Criteria, Feasibility, locate
from solvency.simulation.results.measures import MEASURES

DEFAULT_NAME = "base"
_FUND, _POLICY = SimulationFundSchema(), SimulationPolicySchema()


class VariantSchema(Schema):
    """Changes to the request's fund and policy. Objects merge; a mix, cash flows or another rule replace."""

    name = Text("Unique; `variant 1`, `variant 2`, … by default.", "naam")
    group = Text("`selection` compares the variants of one group.", "groep")
    fund = Changes(_FUND, "Keys of `fund`.", "fonds")
    policy = Changes(_POLICY, "Keys of `policy`.", "beleid")


class SelectionConstraintSchema(Schema):
    """Bounds on one figure of the summary. A figure whose condition never arose meets them."""

    measure = Choice(MEASURES, "The figure.", "maatstaf", required=True)
    minimum = Number("Its least value.", "ondergrens")
    maximum = Number("Its greatest value.", "bovengrens")
    groups = ListOf(
        Text(), "The groups that it holds for; all by default.", "groepen", least=1, most=MAX_VARIANTS
    )

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        if "minimum" not in given and "maximum" not in given:
            yield Fault("missing", "", "Give minimum, maximum or both.")

    def build(self, values: dict[str, Any]) -> Constraint:
        return Constraint(**values)


class SelectionCriteriaSchema(Schema):
    """How to pick the best variants: den Butter (2007), section 15.2."""

    measures = ListOf(
        Choice(MEASURES),
        f"The figures to compare; by default {', '.join(Criteria().measures)}.",
        "maatstaven",
        least=1,
        most=len(MEASURES),
    )
    bandwidth = Share("The loss allowed on each, as a share of the best figure; 0.1.", "bandbreedte")
    constraints_ = ListOf(
        Nested(SelectionConstraintSchema()),
        "Bounds that a variant must meet.",
        "beperkingen",
        most=1000,
        key="constraints",
    )

    def build(self, values: dict[str, Any]) -> Criteria:
        return Criteria(constraints=values.pop("constraints_", ()), **values)


class FeasibilitySchema(Schema):
    """Asks for the pension result of the feasibility test, against the fund's own limits."""

    lower_limit = Ratio("The least median pension result.", "ondergrens", high=2)
    maximum_deviation = Share(
        "The most that the 5th percentile may lie below it, as a share.", "maximale afwijking"
    )

    initial = Flag(
        "The initial test: it also runs from the required and the minimum ratio, and looks at the premium.",
        "aanvangshaalbaarheidstoets",
    )
    lower_limit_from_required = Ratio(
        "With `initial`: the least median from the required ratio.", "ondergrens vanuit het VEV", high=2
    )
    maximum_premium = Share(
        "With `initial`: the highest median premium that is realistic, as a share of payroll.",
        "maximale premie",
    )
    minimum_premium_coverage_ratio = Ratio(
        "With `initial`: the lowest median premium coverage ratio that is.", "minimale premiedekkingsgraad"
    )

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        for name in ("lower_limit_from_required", "maximum_premium", "minimum_premium_coverage_ratio"):
            if name in given and not given.get("initial"):
                yield Fault(
                    "unused_field", f"/{name}", "This counts in the initial test alone. Set initial to true."
                )

    def build(self, values: dict[str, Any]) -> Feasibility:
        return Feasibility(**values)


class MonteCarloSchema(Schema):
    """Policies or funds to project over the same scenarios."""

    seed = Whole("Selects the scenarios; drawn if left out.", "startwaarde", high=2**53 - 1)
    scenarios = Whole("10,000 by default, or all of a set or a history.", "aantal scenario's", low=1)
    years = Whole("The horizon.", "horizon", low=1, high=MAX_HORIZON, required=True)
    summary_from = Whole(
        "The first year that counts in the summaries; 1.", "eerste meetjaar", low=1, high=MAX_HORIZON
    )
    rules = rules_field()
    valuation_date = Date("Today. It selects the rules and the statutory parameters.", "waarderingsdatum")
    economy = EconomyField()
    fund = Unread(_FUND, "The fund, unless every variant gives its own.", "fonds")
    policy = Unread(_POLICY, "The policy.", "beleid")
    variants = ListOf(Nested(VariantSchema()), "With none there is one.", "varianten", most=MAX_VARIANTS)
    selection = Nested(SelectionCriteriaSchema(), "Picks the best variants.", "selectie")
    feasibility = Nested(FeasibilitySchema(), "Adds the pension result.", "haalbaarheidstoets")
    paths = AllOrCount(
        MAX_SCENARIOS,
        "Adds each scenario's own figures, which CSV then gives: true for all, or how many of the first.",
        "paden per scenario",
    )

    def read(self, given: Any) -> Simulation:
        """The faults of the request's own fields and those of its merged funds and policies come together."""
        faults: list[Fault] = []
        values, parts = {}, []
        try:
            values = super().read(given)
        except InputError as error:
            if type(error) is not InputError or not error.faults or type(given) is not dict:
                raise
            faults += error.faults
        try:
            parts = sharing(lambda: _read_variants(given))
        except InputError as error:
            if type(error) is not InputError or not error.faults:
                raise
            faults += error.faults
        if faults:
            raise InputError(dict.fromkeys(faults))
        return _simulation(values, parts)


def _object(holder: Any, key: str) -> Json | None:
    """An object, which may be absent; None for anything else, which has had its fault already."""
    value = holder.get(key, {}) if type(holder) is dict else None
    return value if type(value) is dict else None


class _Read(NamedTuple):
    """A variant's fund and policy, the pointers of what it changed, and the request's text with those changes."""

    fund: FundInput
    policy: Policy
    places: tuple[str, ...]
    text: Json


def _read_variants(given: Json) -> list[_Read]:
    listed = given.get("variants") or [{}]
    found, faults = [], []
    for number, variant in enumerate(listed if type(listed) is list else ()):
        read: list[Any] = []
        places: list[str] = []
        text = dict(given)
        for key, schema, merge in (("fund", _FUND, merged_fund), ("policy", _POLICY, merged)):
            base, changes = _object(given, key), _object(variant, key)
            if base is None or changes is None:
                continue
            places += changed_places(changes, f"/{key}")
            text[key] = merge(base, changes)
            try:
                read.append(schema.read(text[key]))
            except InputError as error:
                located = [locate(fault, number, places) for fault in error.under(f"/{key}").faults]
                if type(error) is not InputError or not located:
                    raise type(error)(located) from None
                faults += located
        if len(read) == 2:
            found.append(_Read(read[0], read[1], tuple(places), text))
    if faults:
        raise InputError(faults)
    return found


def _simulation(values: dict[str, Any], parts: list[_Read]) -> Simulation:
    listed = values.pop("variants", None) or [{"name": DEFAULT_NAME}]
    sheets = [part.fund.balance_sheet for part in parts if part.fund.balance_sheet is not None]
    day = values.setdefault("valuation_date", sheets[0].valuation_date if sheets else None)
    name = values.get("rules", sheets[0].rules.id if sheets and day == sheets[0].valuation_date else None)
    values["rules"] = select_rules(name, day, journal())
    values["economy"] = settled(values.get("economy"), [sheet.curve for sheet in sheets], day)
    faults: list[Fault] = []

    def variants() -> Iterator[Variant]:
        for number, (given, (fund, policy, places, _)) in enumerate(zip(listed, parts, strict=True)):
            try:
                yield Variant(
                    given.get("name", f"variant {number + 1}"),
                    fund.on(day, values["economy"]),
                    policy,
                    given.get("group"),
                    places,
                )
            except InputError as error:
                faults.extend(locate(fault, number, places) for fault in error.faults)

    values.pop("fund", None)
    values.pop("policy", None)
    request = Simulation(variants=sharing(lambda: list(variants())), **values)
    if faults or (faults := list(_faults(request))):
        raise InputError(dict.fromkeys(faults))
    check_work(request, request.economy.count(request.scenarios, request.years, Journal()))
    warn_of_defaults(request, [part.text for part in parts])
    return request


def _faults(request: Simulation) -> Iterator[Fault]:
    if request.summary_from > request.years:
        yield Fault("out_of_range", "/summary_from", f"Give a year within the horizon of {request.years}.")
    names: set[str] = set()
    for number, variant in enumerate(request.variants):
        if variant.name in names:
            yield Fault(
                "repeated_name",
                f"/variants/{number}/name",
                f"Another variant is called {shown(variant.name)} too.",
            )
        names.add(variant.name)
    groups = {variant.group for variant in request.variants}
    for number, constraint in enumerate(request.selection.constraints if request.selection else ()):
        for place, group in enumerate(constraint.groups or ()):
            if group not in groups:
                pointer = f"/selection/constraints/{number}/groups/{place}"
                yield Fault("unknown_group", pointer, f"No variant has the group {shown(group)}.")
