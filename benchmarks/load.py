"""Load on loopback, through wrk."""

import json
import subprocess
import tempfile
from http.client import HTTPConnection
from pathlib import Path

from benchmarks.servers import ROOT

_SCRIPT = """
local function read(name) local file = io.open(name, "rb"); return file and file:read("*a") end
wrk.body = read("body")
if wrk.body then wrk.method = "POST" end
local expected, threads = read("expected"), {}
wrong = 0
if expected then
  function response(status, headers, body) if status == 200 and body ~= expected then wrong = wrong + 1 end end
end
if read("varied") then
  local before, after = wrk.body:match('^(.-"zero_rates": %[[^,]*)(.*)$')
  local count = 0
  function request()
    count = count + 1
    return wrk.format(nil, nil, nil, before .. string.format("%08d", count) .. after)
  end
end
function setup(thread) table.insert(threads, thread) end
function done(summary, latency)
  local errors = summary.errors
  local failed = errors.connect + errors.read + errors.write + errors.status + errors.timeout
  print(string.format('{"requests": %d, "seconds": %f, "failed": %d, "wrong": %d, "slowest": %f}',
    summary.requests, summary.duration / 1e6, failed, threads[1]:get("wrong"), latency.max / 1e6))
end
"""


def wrk(url, seconds, body=None, expected=None, connections=8, varied=False):
    """{requests, seconds, failed, wrong, slowest}. With a body it posts; `wrong` counts a 200 that is not `expected`.

    With `varied`, each request gets a curve of its own: further digits on the first zero rate.
    """
    with tempfile.TemporaryDirectory() as folder:
        files = {"load.lua": _SCRIPT.encode(), "body": body, "expected": expected, "varied": b"yes" * varied}
        for name, content in files.items():
            if content:
                Path(folder, name).write_bytes(content)
        command = [
            "wrk",
            "-t1",
            f"-c{connections}",
            f"-d{seconds}s",
            "--timeout",
            "30s",
            "-s",
            "load.lua",
            url,
        ]
        output = subprocess.run(command, cwd=folder, check=True, capture_output=True, text=True).stdout
    return json.loads(output.splitlines()[-1])


def mixed_fund():
    """(name, request) of a fund that holds every class: the reference case where ../shared has it."""
    case = ROOT.parent / "shared/cases/mixed-fund-2026.json"
    if case.exists():
        return case.name, json.loads(case.read_text())["request"]
    return "fund.json", json.loads((ROOT / "examples/fund.json").read_text())


def send(server, path, body, **headers):
    """Posts without waiting. `getresponse()` on what it returns gives the answer, and `close()` walks away."""
    connection = HTTPConnection("127.0.0.1", server.port, timeout=600)
    connection.request("POST", path, body, {name.replace("_", "-"): value for name, value in headers.items()})
    return connection


MULTIPART = {"Content_Type": "multipart/form-data; boundary=x"}


def multipart(**files):
    """The body that goes with the headers `MULTIPART`."""
    head = b'--x\r\nContent-Disposition: form-data; name="%b"; filename="file"\r\n\r\n%b\r\n'
    return b"".join(head % (name.encode(), data) for name, data in files.items()) + b"--x--\r\n"


def simulation(scenarios, years=60):
    """A request that keeps a core busy."""
    request = json.loads((ROOT / "examples/monte-carlo/two-mixes.json").read_text())
    request |= {"scenarios": scenarios, "years": years, "economy": {"model": "wilkie"}}
    request["fund"]["cash_flows"] = [5] * 80
    return json.dumps(request).encode()
