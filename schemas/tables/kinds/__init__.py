"""From columns to curves, cash flows and short lists."""
