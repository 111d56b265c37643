from tests.batches import as_sheet, fund, send, table, verdicts  # noqa: F401
