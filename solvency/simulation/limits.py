"""How much one simulation may ask."""

MAX_SCENARIOS = 200_000
MAX_HORIZON = 100  # years
MAX_VARIANTS = 200
# Percentiles are exact, so every scenario-year of a variant is held at once: 48 bytes each.
MAX_SCENARIO_YEARS = 12_000_000
MAX_WORK = 100_000_000  # scenarios × years × variants
# Bonds and swaps are revalued in every scenario-year. This many payment dates count as one more variant.
PAYMENTS_PER_VARIANT = 100
MAX_PAYMENTS = 2_000  # in one portfolio
