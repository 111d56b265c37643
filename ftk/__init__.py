"""Every calculation of the service, as a Python call.

    import ftk

    answer = ftk.run("solvency-test", "examples/fund.json")
    answer["required_own_funds"]

The request is checked as the service checks it, and the answer is the service's JSON.
"""

from ftk.neighbours import check_neighbours

check_neighbours()

from ftk.call import Answer, calculations, run  # noqa: E402
from service.calculations.direct import RefusedError  # noqa: E402
from solvency.version import __version__  # noqa: E402

__all__ = ["Answer", "RefusedError", "__version__", "calculations", "run"]
