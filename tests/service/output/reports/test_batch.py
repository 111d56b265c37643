"""The batch's report shows the figures of a closed form."""


def test_a_batch_counts_all_rows_and_says_how_many_it_lists(report):
    # √(30² + 40²) = 50, as S3 and S4 are not correlated.
    rows = [f"fund {i},ftk-2015,30.0,40.0,{70 if i < 600 else 50}" for i in range(610)]
    shown = report(
        "batch/solvency-test", "\n".join(["id,rules,reported_s3,reported_s4,reported_total", *rows])
    )
    assert "△ 600 rows need attention" in shown.text
    assert "The first 500 of 600 are listed" in shown.text
    assert shown.row("Total")[1:] == ["70.000", "50.000", "+20.000"]
