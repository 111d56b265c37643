import gzip
import io
import zipfile

import pytest

from schemas.tables import TableOptions, Upload, limits, packed_name, read_each, read_grid, stream, unpacked
from solvency.faults import InputError, LimitError, UnreadableError

TABLE = b"age;qx\n0;0,5\n"


def zipped(files, method=zipfile.ZIP_DEFLATED):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", method) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return output.getvalue()


@pytest.mark.parametrize(
    "data",
    [
        gzip.compress(TABLE),
        zipped({"x/": b"", "x/a.csv": TABLE, "__MACOSX/x/._a.csv": b"\0", ".DS_Store": b"\0"}),
    ],
    ids=["gzip", "zip"],
)
def test_a_packed_table_is_read(data, tmp_path):
    assert read_grid(Upload(data, "a"), TableOptions()).row(1) == ["0", "0,5"]
    (tmp_path / "a").write_bytes(data)
    assert b"".join(stream(tmp_path / "a", 100)) == TABLE


@pytest.mark.parametrize("pack", [gzip.compress, lambda data: zipped({"a.csv": data})])
def test_the_unpacked_size_is_limited_and_damage_is_refused(pack, monkeypatch):
    data = pack(bytes(range(256)) * 20_000)
    with pytest.raises(UnreadableError):
        unpacked(Upload(data[:200] + bytes(50) + data[250:], "a"))
    monkeypatch.setattr(limits, "MAX_BYTES", 2_000_000)
    for unpack in (unpacked, lambda upload: read_each(upload, id)):
        with pytest.raises(LimitError, match="2,000,000 bytes once unpacked"):
            unpack(Upload(data, "a"))


def test_a_method_without_a_bound_is_refused():
    with pytest.raises(UnreadableError, match="Deflate"):
        unpacked(Upload(zipped({"a.csv": TABLE}, zipfile.ZIP_BZIP2), "a"))


def test_several_files_are_all_read_or_refused():
    archive = Upload(zipped({"a.csv": b"1", "b.csv": b"2"}), "x.zip")
    several = Upload.of([archive, Upload(gzip.compress(b"3"), "c.gz")])
    assert packed_name(archive.data) == "a.csv"
    assert read_each(several, lambda file: (file.name, file.data)) == [
        ("x.zip/a.csv", b"1"),
        ("x.zip/b.csv", b"2"),
        ("c.gz", b"3"),
    ]
    for upload in (archive, several):
        with pytest.raises(InputError, match="takes one file"):
            read_grid(upload, TableOptions())


def test_a_file_that_comes_twice_does_not_count_twice():
    with pytest.raises(InputError) as caught:
        read_each(Upload.of([Upload(TABLE, "a.csv"), Upload(TABLE, "b.csv")]), id)
    assert [(fault.code, fault.file) for fault in caught.value.faults] == [("repeated_file", "b.csv")]


def test_columns_between_runs_of_spaces():
    rows = "".join(f"  2000   {age:>4}      0.00{age}     .\n" for age in range(10))
    grid = read_grid(
        Upload(f"Deaths, by age\n\n  Year    Age    Female   Male\n{rows}".encode(), "a"), TableOptions()
    )
    assert (grid.row(1), grid.row(3)) == (["Year", "Age", "Female", "Male"], ["2000", "1", "0.001", "."])
