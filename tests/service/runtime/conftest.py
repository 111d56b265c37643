import time
from urllib.request import urlopen

import pytest
from prometheus_client.parser import text_string_to_metric_families


@pytest.fixture(scope="session")
def eventually():
    """eventually(condition) waits for an event; the bound only keeps a failure from hanging."""

    def wait(condition):
        deadline = time.monotonic() + 60
        while not (found := condition()):
            assert time.monotonic() < deadline
            time.sleep(0.02)
        return found

    return wait


@pytest.fixture(scope="session")
def metric():
    """metric(server, name, **labels) is the sum of the samples that have those labels."""

    def read(server, name, **labels):
        families = text_string_to_metric_families(urlopen(f"{server.url}/metrics").read().decode())
        samples = [sample for family in families for sample in family.samples if sample.name == name]
        return sum(sample.value for sample in samples if labels.items() <= sample.labels.items())

    return read
