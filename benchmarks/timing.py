"""Timing and reporting, the same way in every benchmark."""

import time


def best_times(*functions, rounds=7, calls=1):
    """Seconds for one call of each function: the best of some rounds, taken in turn so that they share any noise."""
    best = [float("inf")] * len(functions)
    for _ in range(rounds):
        for i, function in enumerate(functions):
            started = time.perf_counter()
            for _ in range(calls):
                function()
            best[i] = min(best[i], (time.perf_counter() - started) / calls)
    return best


def report(name, figure, detail, at_least=None, at_most=None):
    """Print one line: a figure, usually a ratio, with its target and the measurements behind it."""
    target = ""
    if at_least is not None:
        target = f"at least {at_least:g}: {'met' if figure >= at_least else 'MISSED'}"
    elif at_most is not None:
        target = f"at most {at_most:g}: {'met' if figure <= at_most else 'MISSED'}"
    print(f"{name:<66} {figure:>8.3g}  {target:<22} {detail}", flush=True)
