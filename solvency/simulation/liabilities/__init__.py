"""What a fund owes, as patterns of cash flows that hold in every scenario."""
