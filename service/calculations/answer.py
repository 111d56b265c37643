"""Moved to service.calculations.run."""

from service.calculations.run import reply_in as reply_in
from service.calculations.run import result_json as result_json
from service.http.answer import Head as Head
from service.http.answer import answer as answer
