"""Each example with one value pushed to an extreme: an answer or a refusal, never a 500.

Random data seldom gets past the schemas, so this is what reaches the calculations. FTK_TEST_EXTREMES sets
how many changes each route gets.
"""

import copy
import json
import os
import random

import pytest

from service.calculations.routes import all_routes

EXTREMES = [
    0,
    1e-300,
    1e-9,
    0.499,
    -0.199,
    0.999999,
    1,
    -1,
    2,
    9.99,
    119,
    149.9,
    1e17,
    -1e17,
    "",
    [],
    {},
    None,
    True,
]


def places(value, path=()):
    if isinstance(value, dict | list):
        keys = value if isinstance(value, dict) else {0, len(value) - 1} if value else ()
        for key in keys:
            yield (*path, key)
            yield from places(value[key], (*path, key))


@pytest.mark.parametrize("path", all_routes())
def test_an_extreme_value_is_no_server_error(client, example, path):
    given, rng = all_routes()[path].example, random.Random(path)
    original = example(given)
    statuses = set()
    for _ in range(int(os.environ.get("FTK_TEST_EXTREMES", 60))):
        request = holder = copy.deepcopy(original)
        *keys, last = rng.choice(list(places(request)))
        for key in keys:
            holder = holder[key]
        holder[last] = value = rng.choice(EXTREMES)
        if rng.random() < 0.1:
            value = holder.pop(last)
        query = "?explain=true" if all_routes()[path].explain and rng.random() < 0.3 else ""
        response = client.post(path + query, data=json.dumps(request))
        assert response.status_code < 500, (keys, last, value)
        assert b":null" not in response.data
        statuses.add(response.status_code)
    assert 200 in statuses
