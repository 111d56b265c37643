"""Counters that the workers of one server share. They are in memory, so no cleaning of a folder loses them."""

import mmap
import threading
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import product

import numpy as np
from prometheus_client import generate_latest
from prometheus_client.core import CounterMetricFamily, HistogramMetricFamily, Metric
from prometheus_client.utils import floatToGoString

BUCKETS = (0.001, 0.0025, 0.005, 0.01, 0.025, 0.1, 0.25, 1, 5, 30, 120, 600)


class Metrics:
    """Declare all before the workers are forked. Each then sets a `row` of its own, so they need no common lock."""

    def __init__(self, rows: int = 1) -> None:
        self.rows, self.row, self.lock = rows, 0, threading.Lock()
        self.sources: list[Callable[[], Iterable[Metric]]] = []

    def collect(self) -> Iterator[Metric]:
        """Every metric, summed over the workers."""
        for source in self.sources:
            yield from source()

    def text(self) -> bytes:
        """As Prometheus reads them."""
        return generate_latest(self)


class _Shared:
    """`width` numbers for each combination of the labels' values, in each row."""

    width: int

    def __init__(self, metrics: Metrics, name: str, about: str, labels: Mapping[str, Iterable[str]]) -> None:
        self._metrics, self._name, self._about, self._labels = metrics, name, about, list(labels)
        self._places = {values: place for place, values in enumerate(product(*labels.values()))}
        memory = mmap.mmap(-1, 8 * metrics.rows * len(self._places) * self.width)
        self._cells = np.frombuffer(memory).reshape(metrics.rows, len(self._places), self.width)
        metrics.sources.append(self._collect)

    def _add(self, values: tuple[str, ...], column: int, amount: float) -> None:
        with self._metrics.lock:
            self._cells[self._metrics.row, self._places[values], column] += amount

    def _totals(self) -> Iterator[tuple[tuple[str, ...], list[float]]]:
        totals = zip(self._places, self._cells.sum(axis=0).tolist(), strict=True)
        return ((values, numbers) for values, numbers in totals if any(numbers))

    def _collect(self) -> Iterator[Metric]:
        raise NotImplementedError


class Counter(_Shared):
    """How often something happened."""

    width = 1

    def count(self, *values: str) -> None:
        """Once more, under these values of the labels."""
        self._add(values, 0, 1)

    def _collect(self) -> Iterator[Metric]:
        family = CounterMetricFamily(self._name, self._about, labels=self._labels)
        for values, (count,) in self._totals():
            family.add_metric(values, count)
        yield family


class Histogram(_Shared):
    """How long something took: a count for each bucket and for the rest, and last the sum."""

    width = len(BUCKETS) + 2

    def observe(self, seconds: float, *values: str) -> None:
        """One more time, under these values of the labels."""
        self._add(values, bisect_left(BUCKETS, seconds), 1)
        self._add(values, -1, seconds)

    def _collect(self) -> Iterator[Metric]:
        family = HistogramMetricFamily(self._name, self._about, labels=self._labels)
        bounds = [floatToGoString(bound) for bound in (*BUCKETS, np.inf)]  # type: ignore[no-untyped-call]
        for values, (*counts, total) in self._totals():
            family.add_metric(values, list(zip(bounds, np.cumsum(counts).tolist(), strict=True)), total)
        yield family
