import csv
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from schemas.tables import decode_text
from schemas.tables.formats import delimited
from solvency.faults import UnreadableError


def rows_of(blocks):
    rows = [(int(block.rows[i]), block.row(i)) for block in blocks for i in range(len(block))]
    return [(number, cells) for number, cells in rows if any(cells)]


@settings(max_examples=500)
@given(st.text('ab1é;;""\n\n ', max_size=40), st.sampled_from([3, 10, 1000]))
def test_numpy_splits_any_text_as_the_csv_module_does(text, size):
    text = text.rstrip("\n")
    try:
        lines = csv.reader(io.StringIO(text), delimiter=";", skipinitialspace=True, strict=True)
        rows = [[cell.strip() for cell in row] for row in lines]
    except csv.Error:
        with pytest.raises(UnreadableError, match="opens a quote"):
            rows_of(delimited.blocks(text.encode(), ";", size=size))
    else:
        expected = [(number, row) for number, row in enumerate(rows, 1) if any(row)]
        assert rows_of(delimited.blocks(text.encode(), ";", size=size)) == expected


@given(
    st.lists(st.lists(st.text('ab;"\n', max_size=5), min_size=1, max_size=4), max_size=9), st.integers(1, 50)
)
def test_what_the_csv_module_writes_comes_back(rows, size):
    written = io.StringIO()
    csv.writer(written, delimiter=";").writerows(rows)
    text = written.getvalue().replace("\r", "").encode()
    trimmed = [[cell.strip() for cell in row] for row in rows]
    assert rows_of(delimited.blocks(text, ";", size=size)) == [
        (n, row) for n, row in enumerate(trimmed, 1) if any(row)
    ]


@pytest.mark.parametrize(
    ("text", "delimiter"),
    [
        ("1;3,25\n2;3,30", ";"),
        ("Curve, in %, ultimo\n1;3,25\n2;3,30", ";"),
        ("a;b;c\nFonds, het;1,5;2,5", ";"),
        ("Curve; DNB\n1,0.03\n2,0.04", ","),
        ("id,value\na;b,1\nc;d,2", ","),
        ("1\t1,000.5\n2\t2,000.5", "\t"),
        ('"1","3,25"\n"2","3;4"', ","),
        ("sep=|\r\n1|2,5", "|"),
        ('"sep=;"\n1;2', ";"),
    ],
)
def test_delimiter(text, delimiter):
    assert delimited.prepare(text.encode())[1] == delimiter


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings(encoding):
    assert decode_text('{"id": "Reëel € 1"}'.encode(encoding)) == '{"id": "Reëel € 1"}'


@pytest.mark.parametrize("data", [b"\xef\xbb\xbfa\xff", b"\xff\xfea\x00b", b"a\x81"])
def test_bytes_that_are_no_text_are_refused(data):
    with pytest.raises(UnreadableError, match="Byte"):
        decode_text(data)
