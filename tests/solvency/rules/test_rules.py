"""The law as data."""

from dataclasses import replace
from datetime import date

import pytest

from solvency import Journal, select_rules
from solvency.rules import rule_set, rule_sets, timelines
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


def test_the_file_names_its_method():
    rules = rule_set("ftk-2015")
    methods = replace(rules.parameters["methods"], value=rules["methods"] | {"currency_risk": "one_shock"})
    with pytest.raises(RuleError, match="currency_shock is missing"):
        _ = replace(rules, parameters=rules.parameters | {"methods": methods}).law
