"""Moved to service.output.problems."""

from service.output.problems import UnavailableError as UnavailableError
from service.output.problems import problem_of as problem_of
