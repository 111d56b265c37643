"""Validates a file of submissions."""

from schemas.core.base import Json
from schemas.submissions import MAX_ROWS, PARAMETERS, SubmissionSchema, read_submissions
from service.calculations.declaration import FILE_SCHEMA, FileRoute
from service.calculations.request import Call
from service.output.batch.batch import Batch
from service.output.batch.csv_writer import write_csv
from service.output.batch.json_writer import write_json, write_ndjson
from service.output.batch.workbook_writer import write_workbook
from service.output.reply import MEDIA_TYPES, Answer, Body
from service.output.reports import report
from solvency.submissions import TOLERANCE, Validation


def _write_report(batch: Batch) -> Body:
    return report("batch")(Answer(None, batch.overview(), batch.journal, {"locale": batch.locale}))


def _open(call: Call) -> Batch:
    runs = read_submissions(call.parts, call.query, call.table_options, call.journal)
    tolerance, locale = call.query.get("tolerance", TOLERANCE), call.query.get("locale", "en")
    return Batch(runs, call.journal, tolerance, locale, call.scratch)


def _all_agree(batch: Batch) -> bool:
    summary = batch.overview(0).summary
    return not (summary.differs or summary.invalid)


def _request_body(row: Json) -> Json:
    parts = {
        "file": FILE_SCHEMA | {"description": "The submissions: a JSON list, NDJSON, CSV or a workbook."},
        "mapping": FILE_SCHEMA
        | {"description": "What the file's own headers and labels mean, as JSON or a table."},
        "curve.zero_rates": FILE_SCHEMA | {"description": "The curve of rows that give none."},
    }
    rows = {"type": "array", "items": row, "minItems": 1, "maxItems": MAX_ROWS}
    named = {
        "type": "object",
        "properties": {"submissions": rows},
        "required": ["submissions"],
        "additionalProperties": False,
    }
    whole_file = {"description": "The file itself: NDJSON, CSV or a workbook, whatever its Content-Type."}
    return {
        # Generated clients cannot send a bare list beside other bodies, so they are shown the object.
        MEDIA_TYPES["json"]: {
            "schema": {"properties": {"submissions": rows}, "allOf": [{"anyOf": [rows, named]}]}
        },
        "multipart/form-data": {"schema": {"type": "object", "properties": parts, "required": ["file"]}},
        "application/octet-stream": {"schema": FILE_SCHEMA | whole_file},
    }


ROUTES = (
    FileRoute(
        path="/v1/batch/solvency-test",
        tag="Batches",
        summary="Many funds, checked against what they reported (validatie van rapportages)",
        description=(
            f"Takes up to {MAX_ROWS:,} rows, and says for each which reported figures differ, by how much and "
            "probably why. An invalid row has its own errors and stops no other. In NDJSON the last line is the summary."
        ),
        schema=SubmissionSchema(),
        result=Validation,
        example="batch/submissions.json",
        slow=True,
        parameters=PARAMETERS,
        open=_open,
        writers={
            "json": write_json,
            "ndjson": write_ndjson,
            "csv": write_csv,
            "xlsx": write_workbook,
            "html": _write_report,
        },
        brief=lambda batch: batch.overview(10),
        passes=_all_agree,
        request_body=_request_body,
    ),
)
