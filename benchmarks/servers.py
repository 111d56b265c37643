"""Real servers on loopback, for benchmarks and tests."""

import os
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import psutil

ROOT = Path(__file__).parent.parent


class Server(NamedTuple):
    url: str
    port: int
    process: subprocess.Popen
    log: Path

    def family(self):
        """The master and every process below it."""
        master = psutil.Process(self.process.pid)
        return [master, *master.children(recursive=True)]

    def jobs(self):
        """The processes that run a request apart, which have a lower priority than the master."""
        try:
            master, *others = self.family()
            return [p for p in others if p.nice() > master.nice() and p.status() != psutil.STATUS_ZOMBIE]
        except psutil.NoSuchProcess:
            return self.jobs()

    def kill(self):
        """End it at once, as a crash would."""
        for process in self.family():
            try:
                process.kill()
            except psutil.NoSuchProcess:
                continue
        self.process.wait()


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def running(command, port, ready=lambda log: True, **options):
    """A process that listens on `port`, from when it does until the block ends."""
    with tempfile.TemporaryDirectory() as folder:
        log = Path(folder, "log")
        Path(folder, "tmp").mkdir()
        options["env"] = options.get("env", os.environ) | {"TMPDIR": f"{folder}/tmp"}
        with log.open("wb") as output:
            process = subprocess.Popen(command, stdout=output, stderr=subprocess.STDOUT, **options)
        server = Server(f"http://127.0.0.1:{port}", port, process, log)
        try:
            deadline = time.monotonic() + 120
            while not (ready(log.read_text()) and listens(port)):
                if process.poll() is not None or time.monotonic() > deadline:
                    raise RuntimeError(f"{command} did not start:\n{log.read_text()}")
                time.sleep(0.05)
            yield server
        finally:
            if process.poll() is None:
                server.kill()


def listens(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def serving(workers=1, command=(sys.executable, "-m", "service.cli"), cwd=ROOT, **environment):
    """`ftk serve` on a free port. Further keywords are environment variables."""
    port = free_port()
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("FTK_")}
    arguments = [*command, "serve", "--port", str(port), "--workers", str(workers)]
    return running(
        arguments,
        port,
        lambda log: log.count("Booting worker") >= workers or "Open http" in log,
        cwd=cwd,
        env=inherited | environment,
    )


@contextmanager
def proxying(*replicas):
    """nginx with the shipped configuration, of which only the addresses and the temporary folder are changed."""
    port, text = free_port(), (ROOT / "deploy/nginx.conf").read_text()
    (line,) = (line for line in text.splitlines() if "api:8000" in line)
    text = text.replace(
        line, "\n".join(line.replace("api:8000", f"127.0.0.1:{replica.port}") for replica in replicas)
    )
    with tempfile.TemporaryDirectory() as folder:
        Path(folder).chmod(0o755)  # started by root, its workers are nobody
        text = text.replace("/tmp/", f"{folder}/").replace("listen 8080", f"listen 127.0.0.1:{port}")
        Path(folder, "nginx.conf").write_text(text)
        with running(
            ["nginx", "-e", "stderr", "-c", f"{folder}/nginx.conf", "-g", "daemon off;"], port
        ) as proxy:
            yield proxy
