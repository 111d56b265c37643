"""The curve's report shows the figures of a closed form."""


def test_a_flat_curve(report):
    shown = report("term-structure", {"curve": {"flat_rate": 0.04}, "max_maturity": 15})
    assert shown.row("15") == ["4.000%", "4.000%", f"{1.04**-15:.6f}"]
