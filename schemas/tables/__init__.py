"""One reader for every table that comes as a file."""

from schemas.tables.encoding import decode_text
from schemas.tables.upload import TableOptions, Upload

__all__ = ["TableOptions", "Upload", "decode_text"]
