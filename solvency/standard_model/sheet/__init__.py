"""What a fund holds and owes, and its prices."""
