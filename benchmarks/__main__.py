"""Runs every benchmark, or those named, each in a process of its own."""

import subprocess
import sys
from pathlib import Path

found = [
    path.stem for path in sorted(Path(__file__).parent.glob("[a-z]*.py")) if "__main__" in path.read_text()
]
failed = [
    name for name in sys.argv[1:] or found if subprocess.call([sys.executable, "-m", f"benchmarks.{name}"])
]
sys.exit(f"These did not run to their end: {', '.join(failed)}" if failed else 0)
