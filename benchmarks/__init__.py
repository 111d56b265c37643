"""Speed, as ratios to a peer or a floor measured in the same run. `make bench` runs them all."""

import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # as under `ftk serve`
