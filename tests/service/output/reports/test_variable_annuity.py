"""The variable annuity's report shows the figures of a closed form."""


def test_an_annuity_without_risk_pays_the_fixed_payment(report, example):
    request = example("contracts/annuity-figure-1a.json") | {"exposure": 0, "rate": 0}
    shown = report("contracts/variable-annuity", request)
    assert "The first payment is 5,000" in shown.text
    assert shown.row("19")[:6] == ["5,000"] * 6
