"""Imports run one way: service → schemas → solvency."""

import ast
import sys
from pathlib import Path

import pytest

import solvency

ROOT = Path(__file__).parent.parent


def imported_by(package):
    nodes = [
        node for path in (ROOT / package).rglob("*.py") for node in ast.walk(ast.parse(path.read_text()))
    ]
    names = [alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names]
    names += [node.module for node in nodes if isinstance(node, ast.ImportFrom)]
    return {name.partition(".")[0] for name in names} - sys.stdlib_module_names


def test_solvency_needs_numpy_and_scipy_alone():
    assert imported_by("solvency") <= {"solvency", "numpy", "scipy"}


def test_schemas_know_nothing_of_the_service():
    assert not imported_by("schemas") & {"service", "flask", "werkzeug"}


def test_the_example_in_the_packages_docstring_runs():
    *lines, last = (line.strip() for line in solvency.__doc__.splitlines() if line.startswith("    "))
    names = {}
    exec("\n".join(lines), names)
    assert eval(last, names) == pytest.approx(names["solvency_test"](names["sheet"]).equilibrium.total)
