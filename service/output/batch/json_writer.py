"""The answer as JSON or NDJSON. Both have one line for each row, which is a `CheckedRow`."""

from collections.abc import Iterator
from dataclasses import is_dataclass, replace
from typing import Any

import numpy as np
import orjson

from schemas.core.output import as_object, to_json
from service.output.batch.batch import Batch
from service.output.batch.lines import (
    Piece,
    Texts,
    same,
    texts,
    weave,
    weave_lines,
    weave_lists,
    whole_numbers,
)
from service.output.problems import problem_of
from service.output.reply import Body, notes_of, whole
from solvency.standard_model import Aggregate
from solvency.submissions import FIELDS, STATUSES, VERDICTS, Verdicts
from solvency.submissions.figures import Indices
from solvency.submissions.results import StatusFromRatios

_VERDICTS = texts([b',"verdict":"%b"' % verdict.encode() for verdict in VERDICTS])
_FIELDS = texts([b'{"field":"%b","reported":' % name.encode() for name in FIELDS])
_STATUSES = texts([orjson.dumps(status) for status in STATUSES])


def write_json(batch: Batch) -> Body:
    """One object. A long batch is streamed, so its summary comes after its results."""
    if not batch.short:
        return _stream_json(batch)
    return b"".join((_summary(batch)[:-2], b",", *_results(batch), b"}\n"))


def _stream_json(batch: Batch) -> Iterator[bytes]:
    yield b"{"
    try:
        yield from _results(batch)
        yield b"," + _summary(batch)[1:]
    except Exception as error:
        yield b"\n]," + _problem(error)[1:]


def _results(batch: Batch) -> Iterator[bytes]:
    yield b'"results":[\n'
    for run in batch:
        lines = _lines(run, b",\n")
        if run.first_row > 1:
            yield b",\n"
        lines[-1] = lines[-1].removesuffix(b",\n")
        yield from weave([lines], len(run))
    yield b"\n]"


def write_ndjson(batch: Batch) -> Iterator[bytes]:
    """A line for each row, and last the summary, or the problem that ended the reading."""
    try:
        for run in batch:
            yield from weave([_lines(run, b"\n")], len(run))
        yield _summary(batch)
    except Exception as error:
        yield _problem(error)


def _summary(batch: Batch) -> bytes:
    return to_json({"summary": batch.tally.summary} | notes_of(batch.journal))


def _problem(error: Exception) -> bytes:
    return whole(problem_of(error).body)


def _json(value: Any) -> bytes:
    return to_json(value)[:-1]


def _lines(run: Verdicts, end: bytes) -> Texts:
    given, ids = run.given, _ids(run)
    heads = texts([b'{"row":']) + whole_numbers(run.first_row, len(run)) + ids
    for index, first in run.same_id_as_row.items():
        heads[index] += b',"same_id_as_row":%d' % first
    heads += _VERDICTS[run.verdicts]
    warnings = [b'],"warnings":%b}%b' % (_json(notices), end) for notices in given.warnings.lists]
    tails = texts([b',"findings":[' + text for text in warnings])[given.warnings.which]
    differing, findings = _findings(run)
    tails[differing] = findings + texts(warnings)[given.warnings.which[differing]]
    days, day_of = np.unique(given.dates, return_inverse=True)
    dates = texts([b',"valuation_date":%b}' % _json(day) if day else b"}" for day in days.tolist()])[day_of]

    lines = np.empty(len(run), np.object_)
    for rows, result in run.parts:
        if isinstance(result, Aggregate):
            pieces = list(_pieces(result))
        elif isinstance(result, StatusFromRatios) or isinstance(
            result.assets, np.ndarray
        ):  # ids and dates differ
            pieces = [*list(_pieces(replace(result, valuation_date=None)))[:-1], ids[rows], dates[rows]]
        else:
            lines[rows[0]] = b'%b,"result":%b%b' % (heads[rows[0]], _json(result), tails[rows[0]])
            continue
        lines[rows] = weave_lines([heads[rows], b',"result":', *pieces, tails[rows]], len(rows))
    for index, faults in given.errors.items():
        lines[index] = b'%b,"errors":%b%b' % (heads[index], _json(faults), tails[index])
    return lines


def _ids(run: Verdicts) -> Texts:
    """Each row's member `id`, or nothing. An indented list has one item a line, so one call writes them all."""
    listed = orjson.dumps(run.given.ids, option=orjson.OPT_INDENT_2)[1:-2] + b","
    members = listed.replace(b"\n  null,", b"\n,").replace(b"\n  ", b'\n,"id":')
    return texts(members[1:-1].split(b",\n"))


def _pieces(value: Any) -> Iterator[Piece]:
    """The JSON of a result whose numbers and labels are arrays."""
    if is_dataclass(value):
        value = as_object(value)
    if isinstance(value, dict):
        yield b"{"
        for number, (key, item) in enumerate(value.items()):
            yield b'%b"%b":' % (b"," if number else b"", key.encode())
            yield from _pieces(item)
        yield b"}"
    elif not isinstance(value, np.ndarray):
        yield _json(value)
    elif value.dtype.kind == "f":
        yield value
    else:
        labels, open_rows = np.empty(len(value), np.object_), np.ones(len(value), np.bool_)
        while open_rows.any():  # a status or a scenario: two or three different ones
            label = value[open_rows.argmax()]
            labels[alike := value == label] = _json(str(label))
            open_rows &= ~alike
        yield labels


def _findings(run: Verdicts) -> tuple[Indices, Texts]:
    """The rows that differ, and for each the member `findings` up to its closing bracket."""
    found = run.findings
    status, last = found.fields == FIELDS.index("status"), np.diff(found.rows, append=-1) != 0
    reported, computed = (np.where(status, np.nan, values) for values in (found.reported, found.computed))
    before_reported = _FIELDS[found.fields]
    before_computed = same(b',"computed":', len(status))
    before_reported[status] += _STATUSES[found.reported[status].astype(np.intp)]
    before_computed[status] += _STATUSES[found.computed[status].astype(np.intp)]
    before_difference = texts([b',"difference":', b""])[status.astype(np.intp)]
    causes = [b"," + _json({"cause": code, "likely_cause": text})[1:] for code, text in found.causes]
    endings = texts([cause + end for cause in causes for end in (b",", b"\n")])[2 * found.which + last]
    pieces = (
        before_reported,
        reported,
        before_computed,
        computed,
        before_difference,
        reported - computed,
        endings,
    )
    return found.rows[last], texts([b',"findings":[']) + weave_lists(pieces, len(status))
