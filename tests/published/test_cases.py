"""Whole requests whose answers two separate implementations of the model agree on, to 12 digits."""

import json

import pytest


def assert_holds(answer, expected, where):
    if isinstance(expected, dict):
        for key, value in expected.items():
            assert_holds(answer[key], value, f"{where}/{key}")
    elif isinstance(expected, str):
        assert answer == expected, where
    else:
        assert answer == pytest.approx(expected, rel=1e-9, abs=1e-12), where


def test_every_case(shared, post):
    paths = sorted((shared / "cases").glob("*.json"))
    assert len(paths) >= 9
    for path in paths:
        case = json.loads(path.read_text())
        assert_holds(post("/v1/solvency-test", case["request"]), case["expected"], path.name)


def test_every_case_can_be_redone_from_its_steps(shared, post, replay):
    for path in sorted((shared / "cases").glob("*.json")):
        case = json.loads(path.read_text())
        redone = replay(post("/v1/solvency-test?explain=true", case["request"])["explanation"])
        assert redone["total"] == pytest.approx(case["expected"]["actual"]["total"], rel=1e-9)
        assert redone["required_own_funds"] == pytest.approx(case["expected"]["required_own_funds"], rel=1e-9)
