"""The risks S1 to S10, and the square root that joins them."""
