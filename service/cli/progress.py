"""A bar on standard error, for work that takes long enough to wonder."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager

from service.calculations.declaration import Endpoint, Route
from solvency.progress import Progress

_PATIENCE = 0.5  # seconds


@contextmanager
def progress_bar(route: Endpoint, shown: bool) -> Iterator[Progress]:
    """The share done, where the calculation tells it; else the time so far."""
    if not shown:
        yield lambda share: None
    elif isinstance(route, Route) and route.progress:
        from tqdm import tqdm

        tqdm.monitor_interval = 0  # no thread, as a simulation forks
        layout = "{l_bar}{bar}| {elapsed}, {remaining} to go"
        with tqdm(total=1.0, desc=route.name, bar_format=layout, leave=False) as bar:

            def move(share: float) -> None:
                bar.update(share - bar.n)

            yield move
    else:
        done = threading.Event()
        clock = threading.Thread(target=_tick, args=(route.name, done), daemon=True)
        clock.start()
        try:
            yield lambda share: None
        finally:
            done.set()
            clock.join()


def _tick(name: str, done: threading.Event) -> None:
    if done.wait(_PATIENCE):
        return
    from tqdm import tqdm

    with tqdm(desc=name, bar_format="{desc}: working, {elapsed}", leave=False) as bar:
        while not done.wait(_PATIENCE):
            bar.refresh()
