"""What JSON parsers pass silently is refused, with its place."""

import codecs
import json

import pytest

from schemas.core.json_body import parse_json
from schemas.core.limits import MAX_NESTING
from solvency.faults import InputError, LimitError, UnreadableError


def faults(data, kind=InputError):
    with pytest.raises(InputError) as caught:
        parse_json(data)
    assert caught.type is kind
    return {fault.pointer: fault.code for fault in caught.value.faults}


@pytest.mark.parametrize(
    ("data", "pointer"),
    [
        (b'{"a": 1, "a": 1}', "/a"),
        (b'{"x": [{"a/b": 1, "a/b": {}}]}', "/x/0/a~1b"),
        (b'{"a": 1, "\\u0061": 2}', "/a"),
        (b'{"a": 1, "a": "\\u003a"}', "/a"),
        (b'{"a": 1, "a": "\\u003A"}', "/a"),
    ],
)
def test_a_repeated_key(data, pointer):
    assert faults(data) == {pointer: "repeated_key"}


@pytest.mark.parametrize("number", [b"NaN", b"-Infinity", b"1e999", b"9" * 5000])
def test_a_number_that_is_not_finite(number):
    assert faults(b'{"a": [0, %s]}' % number) == {"/a/1": "not_finite"}


@pytest.mark.parametrize(
    "data", [b"", b"{", b"{'a': 1}", b'{"a": 1,}', b"{} {}", b'"\\ud800"', b'{"\\ud800": 1}']
)
def test_what_cannot_be_parsed(data):
    assert faults(data, UnreadableError).keys() == {""}


def test_a_syntax_error_says_where():
    with pytest.raises(UnreadableError, match="line 2, column 7"):
        parse_json(b'{"a": 1,\n "b": oops}')


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_any_encoding_that_windows_writes(encoding):
    document = {"id": "Coöperatie: € 5"}
    assert parse_json(codecs.encode(json.dumps(document, ensure_ascii=False), encoding)) == document


@pytest.mark.parametrize("lead", [b"", codecs.BOM_UTF8], ids=["quick", "slow"])
def test_nesting_up_to_the_limit(lead):
    assert parse_json(lead + b"[" * MAX_NESTING + b"1" + b"]" * MAX_NESTING)
    for depth in (MAX_NESTING + 1, 100_000):
        assert faults(lead + b"[" * depth + b"1" + b"]" * depth, LimitError) == {"": "too_deep"}
