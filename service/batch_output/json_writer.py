"""The answer as JSON or NDJSON. Both have one line for each row, which is a `CheckedRow`."""

from collections.abc import Iterator
from dataclasses import is_dataclass
from typing import Any

import numpy as np
import orjson

from schemas.output import as_object, to_json
from service.answer import chunks_of
from service.batch_output.batch import Batch
from service.batch_output.lines import Piece, Texts, join, texts, weave, whole_numbers
from service.problems import problem_of
from service.route import Body
from solvency.standard_model import SolvencyTest
from solvency.submissions import FIELDS, STATUSES, VERDICTS, Verdicts
from solvency.submissions.verdicts import Part

_VERDICTS = texts([b',"verdict":"%b"' % verdict.encode() for verdict in VERDICTS])
_FIELDS = texts([b'{"field":"%b","reported":' % name.encode() for name in FIELDS])
_STATUSES = texts([orjson.dumps(status) for status in STATUSES])


def write_json(batch: Batch) -> Body:
    """One object. A long batch is streamed, so its summary comes after its results."""
    if not batch.short:
        return _stream_json(batch)
    rows = b"".join(_lines(run, b",\n") for run in batch)
    return b'%b,"results":[\n%b\n]}\n' % (_summary(batch)[:-2], rows[:-2])


def _stream_json(batch: Batch) -> Iterator[bytes]:
    yield b'{"results":[\n'
    try:
        for number, run in enumerate(batch):
            yield b",\n" if number else b""
            yield _lines(run, b",\n", last=b"")
        ending = _summary(batch)
    except Exception as error:
        ending = _problem(error)
    yield b"\n]," + ending[1:]


def write_ndjson(batch: Batch) -> Iterator[bytes]:
    """A line for each row, and last the summary, or the problem that ended the reading."""
    try:
        for run in batch:
            yield _lines(run, b"\n")
        yield _summary(batch)
    except Exception as error:
        yield _problem(error)


def _summary(batch: Batch) -> bytes:
    return to_json({"summary": batch.tally.summary, "warnings": batch.journal.warnings})


def _problem(error: Exception) -> bytes:
    return b"".join(chunks_of(problem_of(error).body))


def _json(value: Any) -> bytes:
    return to_json(value)[:-1]


def _lines(run: Verdicts, end: bytes, last: bytes | None = None) -> bytes:
    given, size = run.given, len(run)
    ids = texts([b"" if name is None else b',"id":' + orjson.dumps(name) for name in given.ids])
    repeats, results = np.full((2, size), b"", np.object_)
    for index, first in run.same_id_as_row.items():
        repeats[index] = b',"same_id_as_row":%d' % first
    opening, echo, dates = np.full((3, size), b"", np.object_)
    days, which = np.unique(given.dates, return_inverse=True)
    dated = texts(
        [b"" if day is None else b',"valuation_date":' + orjson.dumps(day) for day in days.tolist()]
    )
    for part in run.parts:
        rows, result = part
        if isinstance(result.total if not isinstance(result, SolvencyTest) else result.assets, np.ndarray):
            opening[rows], results[rows] = b',"result":{', _members(part)
            if isinstance(result, SolvencyTest):
                echo[rows], dates[rows] = ids[rows], dated[which[rows]]
        else:
            opening[rows], results[rows] = b',"result":{', _json(result)[1:-1]
    closing = np.full(size, b'},"findings":[', np.object_)
    for index, faults in given.errors.items():
        opening[index] = echo[index] = dates[index] = results[index] = b""
        closing[index] = b',"errors":%b,"findings":[' % _json(faults)
    warnings = [b'],"warnings":%b}' % _json(notices) for notices in given.warnings.lists]
    endings = texts([text + end for text in warnings])[given.warnings.which]
    if last is not None:
        endings[-1] = warnings[given.warnings.which[-1]] + last
    numbers = whole_numbers(np.arange(run.first_row, run.first_row + size))
    head = (b'{"row":', numbers, ids, repeats, _VERDICTS[run.verdicts])
    return join((*head, opening, results, echo, dates, closing, _findings(run), endings), size)


def _members(part: Part) -> Texts:
    """Each row's result, without the braces around it."""
    pieces = list(_pieces(part.result))[1:-1]
    return texts(weave([*pieces, b"\n"], len(part.rows)).split(b"\n")[:-1])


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
            labels[same := value == label] = _json(str(label))
            open_rows &= ~same
        yield labels


def _findings(run: Verdicts) -> Texts:
    """Each row's findings, without the brackets around them."""
    found, listed = run.findings, np.full(len(run), b"", np.object_)
    if not len(found.rows):
        return listed
    status, last = found.fields == FIELDS.index("status"), np.diff(found.rows, append=-1) != 0
    reported, computed = (np.where(status, np.nan, values) for values in (found.reported, found.computed))
    before_reported = _FIELDS[found.fields]
    before_computed = np.full(len(status), b',"computed":', np.object_)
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
    listed[found.rows[last]] = texts(weave(pieces, len(status)).split(b"\n")[:-1])
    return listed
