from dataclasses import fields
from datetime import date

import pytest

from service.output.reports import terms
from service.output.reports.dutch_warnings import sentences_of
from service.output.reports.language import Amounts, Language, decimals_apart
from solvency.policy.recovery.by_year import Change
from solvency.simulation.results.answer import ResultsSummary
from solvency.standard_model import COMPONENTS
from solvency.standard_model.sheet.balance_sheet import ASSET_CLASSES
from solvency.submissions.figures import FIELDS, STATUSES
from solvency.submissions.results import VERDICTS

EN, NL = Language("en"), Language("nl")


def test_numbers_and_dates():
    assert (EN.number(-1234567.891, 2), NL.number(-1234567.891, 2)) == ("−1,234,567.89", "−1.234.567,89")
    assert (NL.percent(1.0424), NL.points(0.012), NL.level(0.025)) == ("104,2%", "+1,2", "P2,5")
    assert (EN.date(date(2026, 3, 1)), NL.date(date(2026, 3, 1))) == ("1 March 2026", "1 maart 2026")
    assert [EN.share(chance) for chance in (0, 0.0004, 0.0006)] == ["0.0%", "< 0.1%", "0.1%"]
    assert (EN.number(-0.004, 2), EN.points(1e-9), EN.exact(-0.0)) == ("0.00", "0.0", "0")


@pytest.mark.parametrize(
    ("size", "shown", "unit"),
    [
        (1.2345678e-5, "12,346", "× 1e−09"),
        (1.2345678, "1.2346", "in the request's unit"),
        (1234.5678, "1,234.6", "in the request's unit"),
        (1234567.8, "1,234,568", "in the request's unit"),
        (12345678, "12,346", "× 1,000"),
        (1.2345678e9, "1,234.6", "× 1,000,000"),
        (5.4321e11, "543,210", "× 1,000,000"),
    ],
)
def test_amounts_keep_five_digits_at_any_size(size, shown, unit):
    money = Amounts.like(size, EN)
    assert (money(size), money.unit) == (shown, unit)


def test_a_ratio_just_below_its_limit_gets_more_decimals():
    assert [decimals_apart(ratio, [1.04, 1.178]) for ratio in (1.1, 1.17796, 1.178, 1.17804)] == [1, 3, 1, 1]


def test_two_sentences_for_one_code_fail_on_loading():
    with pytest.raises(ValueError, match="term_assumed"):
        sentences_of(
            {"policy.toml": 'term_assumed = "Tien."', "simulation.toml": 'term_assumed = "Vijftien."'}
        )


def test_palmnet_s_term_is_not_called_statutory(report, example):
    request = example("monte-carlo/palmnet-base.json") | {"scenarios": 1, "years": 1, "summary_from": 1}
    request["policy"]["recovery"] = {"rule": "plan"}
    text = report("monte-carlo", request, locale="nl").text
    assert "15 years, the term of PALMNET" in text
    assert "wettelijke hersteltermijn" not in text


def test_every_code_has_a_name():
    assert set(terms.COMPONENTS) == set(COMPONENTS)
    assert set(terms.ASSET_CLASSES) == set(ASSET_CLASSES)
    assert set(terms.FIGURES) | set(COMPONENTS) >= set(FIELDS)
    assert (set(terms.STATUSES), set(terms.VERDICTS)) == (set(STATUSES), set(VERDICTS))
    assert set(terms.CHANGES) == {field.name for field in fields(Change)}
    assert set(terms.MEASURES) == {field.name for field in fields(ResultsSummary)}
