"""Moved to `service.examples`."""

from service.examples import FOLDER as FOLDER
