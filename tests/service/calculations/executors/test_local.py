"""This machine's cores: how many there are, and processes where there is no fork."""

import os
import subprocess
import sys

import psutil
import pytest

from benchmarks.servers import ROOT
from service.calculations.executors import local
from service.calculations.executors.cores import cpu_quotas
from service.output.problems import UnavailableError


@pytest.mark.parametrize(
    ("groups", "files", "quotas"),
    [
        ("0::/", {"cpu.max": "150000 100000\n"}, [1.5]),
        ("0::/pod/box", {"pod/box/cpu.max": "max 100000\n", "pod/cpu.max": "50000 100000\n"}, [0.5]),
        (
            "5:memory:/a\n4:cpu,cpuacct:/docker/seen-from-the-host",
            {"cpu,cpuacct/cpu.cfs_quota_us": "200000\n", "cpu,cpuacct/cpu.cfs_period_us": "100000\n"},
            [2],
        ),
        ("1:cpu:/", {"cpu/cpu.cfs_quota_us": "-1\n", "cpu/cpu.cfs_period_us": "100000\n"}, []),
    ],
)
def test_cpu_quotas_as_the_kernel_writes_them(tmp_path, groups, files, quotas):
    named = {f"sys/fs/cgroup/{name}": text for name, text in files.items()} | {"proc/self/cgroup": groups}
    for name, text in named.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    assert list(cpu_quotas(tmp_path)) == quotas


UNGUARDED = """
import os, sys
print("once", flush=True)
del os.fork
from service.calculations.executors import local
local.WORTH_NEW_INTERPRETERS = 0
tasks = ["__import__('os').getpid()"] * 4 + ["6 * 7"]
*pids, last = local.LocalCores(2).map(eval, tasks)
print(len(set(pids)), last)
"""


def test_without_fork_a_script_needs_no_main_guard(tmp_path):
    (tmp_path / "script.py").write_text(UNGUARDED)
    (tmp_path / "pickle.py").write_text("raise SystemExit('imported from the current folder')")
    (tmp_path / "elsewhere").mkdir()
    script = (tmp_path / "script.py").rename(tmp_path / "elsewhere/script.py")
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    done = subprocess.run([sys.executable, script], cwd=tmp_path, env=environment, capture_output=True)
    assert (done.stdout.split(), done.stderr) == ([b"once", b"3", b"42"], b"")


def test_a_new_interpreter_that_dies_is_an_error_and_leaves_none_behind(monkeypatch):
    monkeypatch.setattr(local, "_may_fork", lambda: False)
    monkeypatch.setattr(local, "WORTH_NEW_INTERPRETERS", 0)
    before = psutil.Process().children()
    with pytest.raises(UnavailableError, match="process_lost"):
        list(local.LocalCores(2).map(eval, ["1", "__import__('os')._exit(1)", "2", "3"]))
    assert psutil.Process().children() == before
