"""The Content-Security-Policy of a report: its own style sheet, known by its hash, and nothing else."""

from base64 import b64encode
from hashlib import sha256
from importlib.resources import files

STYLE = files("service.output.reports").joinpath("templates", "report.css").read_text(encoding="utf-8")
STYLE_SOURCE = f"'sha256-{b64encode(sha256(STYLE.encode()).digest()).decode()}'"

# A saved report carries this in a meta tag, where frame-ancestors is not allowed.
POLICY = f"default-src 'none'; style-src {STYLE_SOURCE}; img-src data:; base-uri 'none'; form-action 'none'"
HEADER = ("Content-Security-Policy", f"{POLICY}; frame-ancestors 'none'")
