"""The law as data."""

from contextlib import suppress
from dataclasses import replace
from datetime import date

import pytest

from solvency import Journal, select_rules
from solvency.rules import rule_set, rule_sets, timeline, timelines
from solvency.rules.framework import Framework
from solvency.rules.statutory import TIMELINE, StatutoryParameters
from solvency.rules.typed import RuleError

PERIODS = [period for periods in (rule_sets(), *timelines().values()) for period in periods]


@pytest.mark.parametrize(
    ("day", "name"),
    [
        ("2006-12-31", "ftk-2004"),
        ("2007-01-01", "ftk-2007"),
        ("2014-12-31", "ftk-2007"),
        ("2015-01-01", "ftk-2015"),
    ],
)
def test_the_date_selects_the_rules(day, name):
    assert select_rules(None, date.fromisoformat(day), Journal()).id == name


@pytest.mark.parametrize(
    ("name", "day", "chosen", "code"),
    [
        ("ftk-2007", date(2026, 1, 1), "ftk-2007", "rules_not_in_force"),
        (None, None, "ftk-2015", "rules_assumed"),
    ],
)
def test_a_choice_that_the_date_does_not_bear_out_is_a_warning(name, day, chosen, code):
    journal = Journal()
    assert select_rules(name, day, journal).id == chosen
    assert [warning.code for warning in journal.warnings] == [code]


def test_ids_are_unique():
    assert len({period.id for period in PERIODS}) == len(PERIODS)


@pytest.mark.parametrize("period", PERIODS, ids=lambda period: period.id)
def test_every_parameter_is_published_with_its_unit_and_source(client, period):
    published = client.get(f"/v1/rules/{period.id}").json["parameters"]
    assert published.keys() == period.parameters.keys()
    assert all(parameter["unit"] and parameter["source"] for parameter in published.values())


def test_the_index_gives_the_dates(client):
    listed = {
        rules["id"]: (rules.get("valid_from"), rules.get("valid_until"))
        for rules in client.get("/v1/rules").json["rules"]
    }
    assert listed["ftk-2007"] == ("2007-01-01", "2014-12-31")


def misspelt(table, name):
    return {key + "x" * (key == name): value for key, value in table.items()}


@pytest.mark.parametrize("rules", rule_sets(), ids=lambda rules: rules.id)
def test_any_misspelt_key_fails_on_loading(rules):
    for name, parameter in rules.parameters.items():
        faulty = [misspelt(rules.parameters, name)]
        if isinstance(parameter.value, dict):
            tables = [misspelt(parameter.value, key) for key in parameter.value]
            faulty += [rules.parameters | {name: replace(parameter, value=table)} for table in tables]
        for parameters in faulty:
            with pytest.raises(RuleError, match=rules.id):
                _ = replace(rules, parameters=parameters).law


def with_one_less(value, path=()):
    """Each way to drop one key of a table at any depth, with the path of that key."""
    for key, item in value.items() if isinstance(value, dict) else ():
        yield (*path, key), {other: kept for other, kept in value.items() if other != key}
        for deeper, less in with_one_less(item, (*path, key)):
            yield deeper, value | {key: less}


@pytest.mark.parametrize(
    ("period", "kind"),
    [(rules, Framework) for rules in rule_sets()]
    + [(one, StatutoryParameters) for one in timeline(TIMELINE)],
    ids=lambda given: getattr(given, "id", ""),
)
def test_any_missing_key_fails_on_loading(period, kind):
    loads = set()
    for path, values in with_one_less(
        {name: parameter.value for name, parameter in period.parameters.items()}
    ):
        parameters = {name: replace(period.parameters[name], value=value) for name, value in values.items()}
        with suppress(RuleError):
            replace(period, parameters=parameters).read_as(kind)
            loads.add(path)
    assert loads <= {("other_risks",), ("forecast_fades",)}  # whole subjects that some periods do not have


@pytest.mark.parametrize("value", [{"up": [1.6, 1.5], "down": [0.6]}, {"up": [], "down": []}])
def test_lists_that_do_not_fit_fail_on_loading(value):
    rules, name = rule_set("ftk-2015"), "rate_factors"
    with pytest.raises(RuleError, match=f"ftk-2015.{name}"):
        _ = replace(
            rules, parameters=rules.parameters | {name: replace(rules.parameters[name], value=value)}
        ).law


def test_the_file_names_its_method():
    rules = rule_set("ftk-2015")
    methods = replace(rules.parameters["methods"], value=rules["methods"] | {"currency_risk": "one_shock"})
    with pytest.raises(RuleError, match="currency_shock is missing"):
        _ = replace(rules, parameters=rules.parameters | {"methods": methods}).law
