"""From paths to the statistics of the answer."""
