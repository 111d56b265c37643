import io
import zipfile
from datetime import date, datetime, time, timedelta

import openpyxl
import pytest
import xlsxwriter

from schemas.tables import Column, TableOptions, Upload, limits, read_grids, read_rates, read_table
from solvency.faults import InputError, LimitError, UnreadableError
from solvency.journal import Journal
from tests.workbooks import WRITERS, Percent, ods, xls, xlsx

COLUMNS = [Column("id", "text"), Column("value", "amount"), Column("spread", "rate"), Column("day", "date")]
CURVE = [["looptijd", "rente"], [1, 0.03], [2, 0.04]]
each_format = pytest.mark.parametrize("write", WRITERS.values(), ids=WRITERS)


def table(data, **options):
    return read_table(Upload(data, "book"), COLUMNS, TableOptions(**options), Journal())


def faults(data):
    with pytest.raises(InputError) as caught:
        table(data)
    return caught.value.faults


def rates(data, **options):
    return read_rates(Upload(data, "book"), TableOptions(**options), Journal()).values.tolist()


def edited(data, member, old, new):
    output = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(output, "w") as target:
        assert old in source.read(member)
        for name in source.namelist():
            target.writestr(
                name, source.read(name).replace(old, new) if name == member else source.read(name)
            )
    return output.getvalue()


@each_format
def test_stored_numbers_and_dates_keep_their_value_beside_dutch_text(write):
    rows = [
        ["id", "value", "day"],
        [7, 1.234, date(2024, 2, 1)],
        ['"a"\nb', "1.234,5", 45657],
        ["c", 1 / 3, None],
    ]
    found = table(write({"S": rows}))
    assert found["id"].tolist() == ["7", '"a" b', "c"]
    assert found["value"].tolist() == [1.234, 1234.5, 1 / 3]
    assert found["day"].tolist() == [date(2024, 2, 1), date(2024, 12, 31), None]


@each_format
@pytest.mark.parametrize("text", ["12x", "#N/A"])
def test_a_fault_has_the_sheet_row_and_column(write, text):
    (fault,) = faults(
        write({"Blad 1": [[], [], ["", "", "id", "value"], ["", "", "a", 1], [], ["", "", "b", text]]})
    )
    assert (fault.code, fault.sheet, fault.row, fault.column) == ("unreadable_cell", "Blad 1", 6, "value")
    assert "Cell D6" in fault.detail


@each_format
def test_a_cell_shown_as_a_percentage_is_not_divided_again(write):
    data = write({"S": [["id", "spread (%)"], ["a", Percent(0.0325)], ["b", 3.25], ["c", Percent(1e-7)]]})
    assert table(data, rates="percent")["spread"].tolist() == [0.0325, 0.0325, 1e-7]


def test_a_percent_sign_that_is_only_printed_does_not_scale():
    data = edited(
        xlsx({"S": [["id", "spread (%)"], ["a", Percent(3.25)]]}), "xl/styles.xml", b"0.000%", b"0.000\\%"
    )
    assert table(data)["spread"].tolist() == [0.0325]


def test_a_formula_counts_only_with_its_result():
    assert "never calculated" in faults(xlsx({"S": [["id", "value"], ["a", "=1+1"]]}))[0].detail
    output = io.BytesIO()
    with xlsxwriter.Workbook(output) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["id", "value"])
        sheet.write_column(1, 0, ["a", "b"])
        sheet.write_formula(1, 1, "=1+1", None, 2)
        sheet.write_formula(2, 1, "=1+2")  # stored as 0, with a request to recalculate
    assert [fault.row for fault in faults(output.getvalue())] == [3]


@pytest.mark.parametrize(
    "cell",
    [
        b'table:formula="of:=1/0" office:value-type="string" office:string-value="" calcext:value-type="error"',
        b'office:value-type="error" office:value="0"',
    ],
)
def test_an_error_in_ods_is_no_empty_cell(cell):
    data = ods({"S": [["id", "value"], ["a", 5]]})
    (fault,) = faults(edited(data, "content.xml", b'office:value-type="float" office:value="5"', cell))
    assert "holds an error" in fault.detail


def test_times_durations_and_booleans_are_no_amounts():
    odd = [time(12), timedelta(hours=30), True, datetime(2024, 1, 1, 12)]
    assert [f.row for f in faults(xlsx({"S": [["id", "value"], *(["a", value] for value in odd)]}))] == [
        2,
        3,
        4,
        5,
    ]


def test_a_workbook_that_counts_from_1904():
    book, output = openpyxl.Workbook(), io.BytesIO()
    book.epoch = openpyxl.utils.datetime.CALENDAR_MAC_1904
    book.active.append(["id", "day"])
    book.active.append(["a", date(2024, 12, 31)])
    book.save(output)
    assert table(output.getvalue())["day"].tolist() == [date(2024, 12, 31)]


def test_the_sheet_is_the_only_one_with_a_table_or_the_named_one():
    assert rates(xlsx({"Lees mij": [["Toelichting"], ["Versie", 3]], "Leeg": [], "RTS": CURVE})) == [
        0.03,
        0.04,
    ]
    two = xlsx({"Oud": [*CURVE, [3, "x"]], "Nieuw": CURVE})
    assert rates(two, sheet="nieuw") == rates(two, sheet="Holdings,Nieuw") == [0.03, 0.04]
    with pytest.raises(InputError, match=r"Oud, Nieuw .*\?sheet="):
        rates(two)
    with pytest.raises(InputError, match="It has Oud, Nieuw"):
        rates(two, sheet="Niew")


@pytest.mark.parametrize("write", [xlsx, xls])
def test_a_hidden_sheet_is_read_only_by_name(write):
    data = write({"RTS": CURVE, "Oud": [*CURVE, [3, 0.05]]}, hidden=["Oud"])
    assert (len(rates(data)), len(rates(data, sheet="Oud"))) == (2, 3)


def test_several_sheets_as_grids():
    grids = read_grids(
        Upload(xlsx({"a": [[1.5, 2]], "b": [[3], [4e-20]], "c": [[5]]}), ""), TableOptions(), ["a", "b"]
    )
    assert {name: grid.numbers().tolist() for name, grid in grids.items()} == {
        "a": [[1.5, 2]],
        "b": [[3], [4e-20]],
    }


@pytest.mark.parametrize("far", [b"XFD1048576", b"Z1048576"])
def test_one_far_cell_is_refused_and_ends_no_process(far):
    with pytest.raises(LimitError, match="stray cells"):
        rates(edited(xlsx({"S": CURVE}), "xl/worksheets/sheet1.xml", b'r="B3"', b'r="%s"' % far))


def test_the_unzipped_size_is_limited(monkeypatch):
    monkeypatch.setattr(limits, "MAX_UNZIPPED_BYTES", 1000)
    with pytest.raises(LimitError, match="unzipped"):
        rates(xlsx({"S": CURVE}))


@each_format
def test_half_a_workbook_is_refused(write):
    data = write({"S": CURVE})
    with pytest.raises(UnreadableError, match="damaged"):
        rates(data[: len(data) // 2])
