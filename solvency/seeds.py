"""The seed of any simulation."""

import secrets

from solvency.journal import Journal


def settle_seed(seed: int | None, journal: Journal) -> int:
    """The caller's seed, or a fresh one that any JSON reader and any spreadsheet holds exactly."""
    if seed is None:
        seed = secrets.randbits(32)
        journal.warn("seed_drawn", f"The seed {seed} was drawn. Send it as seed to get this answer again.")
    return seed
