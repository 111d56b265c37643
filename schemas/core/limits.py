"""Limits on what a request may hold. Those on files are in `tables/limits.py`."""

MAX_JSON_BYTES = 64 * 2**20
MAX_CONTAINERS = 4_000_000  # lists and objects in one document; an empty one takes 30 times its bytes
MAX_FIELDS = 1_000  # in an object with named fields
MAX_NESTING = 254  # what orjson writes; no request needs more than 10
MAX_ITEMS = 100_000  # in a list or an object, such as positions, unless the field sets its own
MAX_EXPLAINED_POSITIONS = 10_000
MAX_TEXT = 1_000  # characters in a name or an id
MAX_AMOUNT = 1e18
MAX_FAULTS = 1_000  # listed in one answer
