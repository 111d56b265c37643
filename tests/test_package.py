"""Installed outside the checkout, the package serves and runs the test with its own data files."""

import subprocess
import sys
import sysconfig
from pathlib import Path
from urllib.request import urlopen

import pytest
import yaml

from benchmarks.servers import ROOT, serving


def wheel(folder):
    subprocess.run([sys.executable, "-m", "build", "--outdir", folder, ROOT], check=True, capture_output=True)
    return next(folder.glob("*.whl"))


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_a_fresh_venv_serves_and_runs_the_example(tmp_path, need, client, source):
    need(source == "wheel" or (ROOT / ".git").exists(), "this is no git checkout")
    target = wheel(tmp_path) if source == "wheel" else f"git+{ROOT.as_uri()}"
    venv = tmp_path / "venv"
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", venv], check=True)
    # The wheel gets its declared dependencies, which proves the list; the git install borrows ours, to be quick.
    only_itself = ["--no-deps"] if source == "git" else []
    pip = [sys.executable, "-m", "pip", "--python", venv / "bin/python", "install", "--quiet", "--no-compile"]
    subprocess.run([*pip, *only_itself, target], check=True, capture_output=True, cwd=tmp_path)
    if only_itself:
        next(venv.glob("lib/*/site-packages")).joinpath("borrowed.pth").write_text(
            sysconfig.get_path("purelib")
        )
    body = (ROOT / "examples/fund.json").read_bytes()
    with serving(command=[venv / "bin/ftk"], cwd=tmp_path) as server:
        answer = urlopen(f"{server.url}/v1/solvency-test", body).read()
        pages = [urlopen(server.url + path).status for path in ("/", "/docs", "/openapi.yaml", "/v1/rules")]
        report = urlopen(f"{server.url}/v1/solvency-test?format=html", body).read()
    assert answer == client.post("/v1/solvency-test", data=body).data
    assert (pages, b"<svg" in report) == ([200] * 4, True)

    def ftk(*words):
        return subprocess.run(
            [venv / "bin/ftk", *words], check=True, capture_output=True, cwd=tmp_path
        ).stdout

    ftk("template", "fund.xlsx")
    ftk("run", "solvency-test", "fund.xlsx", "-o", "audit.xlsx")
    assert (tmp_path / "audit.xlsx").read_bytes().startswith(b"PK")
    assert ftk("run", "solvency-test", ROOT / "examples/fund.json") == answer


def test_the_image_and_the_compose_file_fit_the_project():
    """No image is built here, so this checks what can be checked without one."""
    lines = [line.split() for line in (ROOT / "Dockerfile").read_text().splitlines() if line]
    copied = {name for line in lines if line[0] == "COPY" and "--from" not in line[1] for name in line[1:-1]}
    assert all(
        (ROOT / name).exists() and f"!{name}\n" in (ROOT / ".dockerignore").read_text() for name in copied
    )
    assert ["USER", "10001"] in lines
    assert any(line[0] == "HEALTHCHECK" for line in lines)
    services = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]
    assert {name for name, service in services.items() if "ports" in service} == {"proxy"}
    assert (ROOT / services["proxy"]["volumes"][0].partition(":")[0]).is_file()
    source = "".join(
        path.read_text() for package in ("service", "schemas") for path in Path(ROOT, package).rglob("*.py")
    )
    assert all(f'"{name}"' in source for name in services["api"]["environment"])
