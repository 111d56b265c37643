"""How much one simulation may ask."""

from solvency.faults import LimitError
from solvency.simulation.request import Simulation

MAX_SCENARIOS = 200_000
MAX_HORIZON = 100  # years
MAX_VARIANTS = 200
# Percentiles are exact, so every scenario-year of a variant is held at once: 48 bytes each.
MAX_SCENARIO_YEARS = 12_000_000
MAX_WORK = 100_000_000  # scenarios × years × variants
MAX_PATH_ROWS = 1_500_000
# Bonds and swaps are revalued in every scenario-year. This many payment dates count as one more variant.
PAYMENTS_PER_VARIANT = 100
MAX_PAYMENTS = 2_000  # in one portfolio; past this they are pooled


def check_work(request: Simulation, scenarios: int, more_variants: int = 0) -> None:
    """Refuse a request past a limit. The initial feasibility test runs each variant three times."""
    years, variants = request.years, len(request.variants)
    runs = (variants + more_variants) * (3 if request.initial_test else 1)
    for what, asked, most, pointer in (
        ("scenarios", scenarios, MAX_SCENARIOS, "/scenarios"),
        ("scenarios × years", scenarios * years, MAX_SCENARIO_YEARS, "/scenarios"),
        ("scenarios × years × variants", scenarios * years * runs, MAX_WORK, "/scenarios"),
        ("rows of paths", min(request.paths, scenarios) * (years + 1) * variants, MAX_PATH_ROWS, "/paths"),
    ):
        if asked > most:
            detail = f"This asks for {asked:,} {what}; the limit is {most:,}. Split the request, and keep the seed."
            raise LimitError.of("too_much_work", pointer, detail)
