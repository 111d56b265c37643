"""Reads a file of submissions: a JSON list, NDJSON, CSV or a workbook."""

from schemas.submissions.request import MAX_ROWS, PARAMETERS, read_submissions
from schemas.submissions.submission import SubmissionSchema

__all__ = ["MAX_ROWS", "PARAMETERS", "SubmissionSchema", "read_submissions"]
