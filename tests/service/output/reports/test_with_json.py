"""A JSON answer can carry the report of the same run."""

import json


def test_json_and_ndjson_can_carry_the_report_of_the_same_run(client, report, post, example):
    request = example("monte-carlo/two-mixes.json") | {"scenarios": 50, "variants": [{}]}
    del request["seed"]
    stream = client.post("/v1/monte-carlo?format=ndjson&report=true&locale=nl", data=json.dumps(request))
    *progress, last = map(json.loads, stream.text.splitlines())
    assert progress
    assert f'Startwaarde</th><td class="name">{last["seed"]}<' in last["report"]
    curve = example("term-structure.json")
    both = post("/v1/term-structure?report=true", curve)
    assert both.pop("report") == report("term-structure", curve).html
    assert both == post("/v1/term-structure", curve)


def test_other_formats_cannot_carry_the_report(refused, example):
    assert refused("/v1/term-structure?report=true&format=csv", example("term-structure.json")) == {
        "": "unused_field"
    }
