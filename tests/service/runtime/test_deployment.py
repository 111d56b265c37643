"""The files that put the service in containers keep up with its settings."""

import re

import yaml

from benchmarks.servers import ROOT


def test_the_compose_file_passes_on_every_setting_and_the_manual_names_it():
    source = "".join(
        path.read_text() for folder in ("service", "schemas") for path in (ROOT / folder).rglob("*.py")
    )
    settings = set(re.findall(r'"(FTK_[A-Z_]+)"', source))
    passed = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]["api"]["environment"]
    assert settings - {"FTK_CACHE_DIR"} == set(passed)  # the cache stays in the container's own /tmp
    assert settings == set(
        re.findall(r"^\| `(FTK_\w+)`", (ROOT / "docs/operations.md").read_text(), re.MULTILINE)
    )
