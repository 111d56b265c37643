"""What python-calamine does not pass on, though the reading depends on it.

It gives an error cell, and a formula that was never calculated, as an empty cell, which would count as
an amount left out. It gives 3.25% as 0.0325 with no sign of its format, so a header that says "%" would
divide it again. In xlsx and ods such cells are rewritten as text before calamine sees them; in xls, xlrd
finds them.
"""

import io
import re
import zipfile
from collections.abc import Callable
from functools import partial

PERCENT = "\ue000"  # from Unicode's private use area; precedes a fraction that is shown as a percentage
ERROR, UNCALCULATED = "#ERROR!", "#UNCALCULATED!"

_KNOWN_ERRORS = (b"#N/A", b"#REF!", b"#DIV/0!", b"#VALUE!", b"#NAME?", b"#NUM!", b"#NULL!")
_BUILT_IN_PERCENT_FORMATS = (b"9", b"10")  # ECMA-376 part 1, section 18.8.30
_XLSX_CELL = re.compile(rb"<((?:\w+:)?)c( [^>]*)?(?<!/)>(.*?)</\1c>", re.DOTALL)
_XLSX_SPECIAL = re.compile(rb"""t=["']e["']|[<:]f[ >/]""")
_XLSX_VALUE = re.compile(rb"<(?:\w+:)?v(?: [^>]*)?(?<!/)>([^<]*)<")
_ODS_CELL = re.compile(rb"<table:(?:covered-)?table-cell (?=[^>]*(?:percentage|error|table:formula))[^>]*>")
_ODS_VALUE = re.compile(rb"""\s(?:office|calcext):(?:value-type|value|string-value)=(?:"[^"]*"|'[^']*')""")


def shows_percent(number_format: str) -> bool:
    """Whether a format multiplies by 100. A % in quotes or after a backslash is only printed."""
    return "%" in re.sub(r'"[^"]*"|[\\_*].|\[[^]]*\]', "", number_format)


def marked_archive(data: bytes) -> bytes:
    """An xlsx or ods file with those cells as text; the same bytes if it has none."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        names = archive.namelist()
        rewriters: dict[str, Callable[[bytes], bytes]] = {"content.xml": _mark_ods}
        if "content.xml" not in names:
            parts = {name.replace("\\", "/").lower().rpartition("/")[2]: name for name in names}
            styles = _percent_styles(archive.read(parts["styles.xml"])) if "styles.xml" in parts else set()
            stale = _attribute(archive.read(parts["workbook.xml"]), b"fullCalcOnLoad") in (b"1", b"true")
            sheets = [
                name for name in names if re.search(r"worksheets[/\\][^/\\]+\.xml$", name, re.IGNORECASE)
            ]
            rewriters = dict.fromkeys(sheets, partial(_mark_xlsx, percent_styles=styles, stale=stale))
        changed = {}
        for name, rewrite in rewriters.items():
            if (marked := rewrite(xml := archive.read(name))) != xml:
                changed[name] = marked
        if not changed:
            return data
        output = io.BytesIO()
        with zipfile.ZipFile(output, "w") as copy:
            for name in dict.fromkeys(names):
                copy.writestr(name, changed.pop(name) if name in changed else archive.read(name))
        return output.getvalue()


def _attribute(tag: bytes, name: bytes) -> bytes | None:
    found = re.search(rb"\s" + name + rb"""=(?:"([^"]*)"|'([^']*)')""", tag)
    return (found[1] or found[2]) if found else None


def _percent_styles(xml: bytes) -> set[bytes]:
    """The numbers of the cell styles that show a percentage."""
    from xml.etree import ElementTree

    root = ElementTree.fromstring(xml)
    formats = dict.fromkeys(_BUILT_IN_PERCENT_FORMATS, "%")
    for own in root.iterfind("{*}numFmts/{*}numFmt"):
        formats[own.get("numFmtId", "").encode()] = own.get("formatCode", "")
    used = [style.get("numFmtId", "").encode() for style in root.iterfind("{*}cellXfs/{*}xf")]
    return {b"%d" % number for number, own in enumerate(used) if shows_percent(formats.get(own, ""))}


def _mark_xlsx(xml: bytes, percent_styles: set[bytes], stale: bool) -> bytes:
    """With `stale`, the writer asked for a recalculation, and a formula's 0 is only a placeholder."""
    in_percent = re.compile(rb"""\ss=["'](?:%s)["']""" % b"|".join(percent_styles))
    if not (percent_styles and in_percent.search(xml)) and not _XLSX_SPECIAL.search(xml):
        return xml

    def mark(cell: re.Match[bytes]) -> bytes:
        prefix, attributes, content = cell[1], cell[2] or b"", cell[3]
        percent = in_percent.search(attributes)
        if not percent and not _XLSX_SPECIAL.search(cell[0]):
            return cell[0]
        kind = _attribute(attributes, b"t") or b"n"
        value = found[1] if (found := _XLSX_VALUE.search(content)) else b""
        if kind == b"e":
            text = value if value in _KNOWN_ERRORS else ERROR.encode()
        elif kind == b"n" and b"<%sf" % prefix in content and (not value or (stale and value == b"0")):
            text = UNCALCULATED.encode()
        elif kind == b"n" and percent and value:
            text = PERCENT.encode() + value
        else:
            return cell[0]
        place = b' r="%s"' % address if (address := _attribute(attributes, b"r")) else b""
        return b'<%sc%s t="str"><%sv>%s</%sv></%sc>' % (prefix, place, prefix, text, prefix, prefix)

    return _XLSX_CELL.sub(mark, xml)


def _mark_ods(xml: bytes) -> bytes:
    def mark(cell: re.Match[bytes]) -> bytes:
        tag = cell[0]
        kind, value = _attribute(tag, b"office:value-type"), _attribute(tag, b"office:value")
        if b"error" in (kind, _attribute(tag, b"calcext:value-type")):
            text = ERROR.encode()
        elif kind == b"percentage" and value:
            text = PERCENT.encode() + value
        elif kind is None and tag.endswith(b"/>") and _attribute(tag, b"table:formula"):
            text = UNCALCULATED.encode()
        else:
            return tag
        name, rest = _ODS_VALUE.sub(b"", tag.replace(b" ", b"  ", 1)).split(b" ", 1)
        return b'%s office:string-value="%s" %s' % (name, text, rest)

    return _ODS_CELL.sub(mark, xml)


def xls_marks(data: bytes, sheet_name: str) -> dict[int, dict[int, str]]:
    """The text that stands in for such cells of an xls sheet, by row and column from 0."""
    import xlrd

    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, on_demand=True, ragged_rows=True, logfile=io.StringIO()
    )
    formats = {key: own.format_str or "" for key, own in book.format_map.items()}
    percent = [shows_percent(formats.get(style.format_key, "")) for style in book.xf_list]
    marks: dict[int, dict[int, str]] = {}
    for row, cells in enumerate(book.sheet_by_name(sheet_name).get_rows()):
        for column, cell in enumerate(cells):
            if cell.ctype == xlrd.XL_CELL_ERROR:
                marks.setdefault(row, {})[column] = xlrd.error_text_from_code.get(cell.value, ERROR)
            elif cell.ctype == xlrd.XL_CELL_NUMBER and percent[cell.xf_index]:
                marks.setdefault(row, {})[column] = f"{PERCENT}{cell.value!r}"
    return marks
