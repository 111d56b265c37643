"""`python -m ftk` is the `ftk` command, for where scripts are not on the path."""

from service.cli.__main__ import main

main()
