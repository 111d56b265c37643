"""Imports run one way: ftk → service → schemas → solvency, and within each from folder to folder."""

import ast
import sys
from collections import defaultdict
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

import solvency

ROOT = Path(__file__).parent.parent
PACKAGES = ("ftk", "service", "schemas", "solvency")
SOURCE = {
    path: ast.parse(path.read_text()) for package in PACKAGES for path in (ROOT / package).rglob("*.py")
}


def imports_of(tree):
    nodes = list(ast.walk(tree))
    names = [alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names]
    return names + [node.module for node in nodes if isinstance(node, ast.ImportFrom) and not node.level]


def imported_by(folder):
    names = (
        name
        for path, tree in SOURCE.items()
        if path.is_relative_to(ROOT / folder)
        for name in imports_of(tree)
    )
    return {name.partition(".")[0] for name in names} - sys.stdlib_module_names


def test_solvency_needs_numpy_and_scipy_alone():
    assert imported_by("solvency") <= {"solvency", "numpy", "scipy"}


def test_schemas_know_nothing_of_the_service():
    assert not imported_by("schemas") & {"service", "flask", "werkzeug"}


@pytest.mark.parametrize("folder", ["ftk", "service/calculations", "service/output"])
def test_calculations_know_nothing_of_http(folder):
    assert not imported_by(folder) & {"flask", "werkzeug", "gunicorn", "waitress"}


def test_no_two_neighbours_need_each_other():
    """Among the files and folders of any one folder, imports have no cycle. An `__init__` only gathers names."""
    needs = defaultdict(set)
    for path, tree in SOURCE.items():
        own = path.relative_to(ROOT).with_suffix("").parts
        for other in (name.split(".") for name in imports_of(tree)):
            depth = next(
                (i for i, pair in enumerate(zip(own, other, strict=False), 1) if len(set(pair)) > 1), 0
            )
            if depth and own[depth - 1] != "__init__":
                needs[".".join(own[:depth])].add(".".join(other[:depth]))
    assert len(list(TopologicalSorter(needs).static_order())) >= len(needs)  # a cycle raises, and is named


def test_no_code_reads_the_law_by_key():
    def is_rules(node):
        return getattr(node, "id", getattr(node, "attr", "")) in ("rules", "period")

    def by_key(node):
        if isinstance(node, ast.Subscript):
            return is_rules(node.value) and isinstance(getattr(node.slice, "value", None), str)
        return (
            isinstance(node, ast.Compare)
            and isinstance(node.ops[0], ast.In | ast.NotIn)
            and is_rules(node.comparators[0])
        )

    assert [
        f"{path}:{node.lineno}" for path, tree in SOURCE.items() for node in ast.walk(tree) if by_key(node)
    ] == []


def test_the_example_in_the_packages_docstring_runs():
    *lines, last = (line.strip() for line in solvency.__doc__.splitlines() if line.startswith("    "))
    names = {}
    exec("\n".join(lines), names)
    assert eval(last, names) == pytest.approx(names["solvency_test"](names["sheet"]).equilibrium.total)
