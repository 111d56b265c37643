"""The audit workbook: the solvency test in live Excel formulas, beside the service's figures."""

from service.output.reply import Answer


def write_audit(answer: Answer) -> bytes:
    """The workbook for an answer of the solvency test. XlsxWriter is slow to import, so that waits until now."""
    from service.output.audit.workbook import write

    return write(answer)
