import pytest

from schemas.core.data_dir import data_file, read_data_file
from solvency.faults import InputError


@pytest.fixture
def folder(tmp_path, monkeypatch):
    inside = tmp_path / "data"
    (inside / "sub").mkdir(parents=True)
    for path in (inside / "table.csv", inside / "sub/deep.csv", inside / ".hidden", tmp_path / "outside.csv"):
        path.write_text(path.name)
    (inside / "near.csv").symlink_to("sub/deep.csv")
    (inside / "far.csv").symlink_to(tmp_path / "outside.csv")
    (inside / "loop.csv").symlink_to("loop.csv")
    monkeypatch.setenv("FTK_DATA_DIR", str(inside))
    return inside


@pytest.mark.parametrize(
    ("name", "text"), [("table", b"table.csv"), ("table.csv", b"table.csv"), ("near", b"deep.csv")]
)
def test_a_name_finds_its_file(folder, name, text):
    assert read_data_file(data_file(name, "/x", ("", ".csv")), "/x") == text


def test_nothing_else_is_reached_and_all_refusals_read_alike(folder):
    names = [
        "../outside",
        str(folder.parent / "outside"),
        str(folder / "table"),
        "far",
        "loop",
        "sub",
        "sub/deep",
    ]
    names += ["..", ".", "", ".hidden", "table\0", "table\n", "..\\outside", "x" * 5000, "absent"]
    refusals = set()
    for name in names:
        with pytest.raises(InputError) as raised:
            data_file(name, "/x", ("", ".csv"))
        refusals |= set(raised.value.faults)
    (fault,) = refusals
    assert (fault.code, fault.pointer) == ("unknown_name", "/x")
    assert "/" not in fault.detail


def test_without_the_setting_no_name_is_known(folder, monkeypatch):
    monkeypatch.delenv("FTK_DATA_DIR")
    monkeypatch.chdir(folder)
    with pytest.raises(InputError, match="has not set FTK_DATA_DIR"):
        data_file("table.csv", "/x")
