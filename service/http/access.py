"""Optional API keys."""

import hashlib
import hmac
from collections.abc import Iterable, Mapping
from typing import Any


def _digest(key: str, encoding: str) -> bytes:
    return hashlib.sha256(key.encode(encoding, "replace")).digest()


class Keys:
    """Keys are compared as digests, and all of them each time, so timing shows neither length nor content."""

    def __init__(self, keys: Iterable[str]) -> None:
        self._digests = [_digest(key, "utf-8") for key in keys]

    def admit(self, environ: Mapping[str, Any]) -> bool:
        """Whether the request has a known key, as `Authorization: Bearer` or `X-API-Key`, or none is needed."""
        if not self._digests:
            return True
        scheme, _, token = environ.get("HTTP_AUTHORIZATION", "").partition(" ")
        offered = (token if scheme.lower() == "bearer" else "", environ.get("HTTP_X_API_KEY", ""))
        digests = [
            _digest(key.strip(), "latin-1") for key in offered
        ]  # WSGI gives a header's bytes as Latin-1
        return sum(hmac.compare_digest(digest, known) for digest in digests for known in self._digests) > 0
