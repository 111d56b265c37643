"""What a caller asks of a table."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Literal, TypeAlias, get_args

from schemas.tables.mapping import Fields

Kind: TypeAlias = Literal[
    "amount",
    "number",
    "integer",
    "rate",
    "ratio",
    "years",
    "date",
    "years_or_date",
    "choice",
    "boolean",
    "label",
    "text",
    "key",
    "unused",
]
NUMERIC_KINDS = ("amount", "number", "integer", "rate", "ratio", "years")
WORD_KINDS = ("choice", "boolean", "label", "text")


@dataclass(frozen=True, slots=True, eq=False)
class Column:
    """A column to look for, under its name or an alias, in any letter case and with any unit after it.

    | kind | array | empty | reads also |
    | amount | float | NaN | `€ 1.355,90`, `(500)`, and `-` as 0 |
    | number, integer | float | NaN | |
    | rate, ratio | float, a fraction | NaN | `3,25%`, or percent by the header or by ?rates= |
    | years | float | NaN | `10y`, `10 jaar`, `6m` |
    | date | datetime64[D] | NaT | |
    | years_or_date | years, and the dates as NAME_date | | |
    | choice | int8 or int16: the place in `choices` | -1 | each choice's aliases |
    | boolean | bool | False | ja, nee, true, false, 1, 0 |
    | label | int32: the place in the table's `labels` | -1 | |
    | text | object: str | "" | |
    | key | bytes, at no cost per cell | b"" | |
    | unused | none: the header is known, and carries nothing | | |

    Patterns are regular expressions for a header's `key`.
    """

    name: str
    kind: Kind
    aliases: Sequence[str] = ()
    required: bool = False  # it must be there, and filled in each row
    choices: Mapping[str, Sequence[str]] = field(default_factory=dict)
    _: KW_ONLY
    patterns: Sequence[str] = ()  # whole headers; with a group `tag`, the column comes back as NAME_TAG
    coded: bool = False  # stands for each header that adds three letters to its name, as currency_usd does
    several: bool = False  # it may come more than once; see `Table.named`
    vague: Sequence[str] = ()  # aliases that count only where no other header gives this column
    vague_needs: str = ""  # and only beside this column; else they are unknown
    offered: Sequence[str] = ()  # the choices that a refusal lists, if not all
    implied: Mapping[str, Fields] = field(default_factory=dict)  # labels that fill their row's empty fields
    recognise: Callable[[str], str | None] | None = None  # the choice for a label; asked before the aliases
    yearly: bool = False  # a header that gives the amount by the month, or in percent, is refused
    by_own_sign: bool = False  # only its header or its cells make it percent, and ?rates= does not
    from_above: bool = False  # an empty cell takes the label above it
    lenient: bool = False  # an unreadable cell is no fault until `Table.cell_faults` is asked
    past: bool = False  # a birth date: a short year lies before the valuation date; day or month may be 00
    public: str = ""  # labels with this pattern may be named though the table is private
    # An unknown column may be this one, and is refused rather than passed over, if:
    alike: str = ""  # its header has this pattern
    alike_if_absent: str = ""  # its header has this pattern, and the file lacks this column
    alike_cells: str = ""  # most of its cells are this pattern, and the file lacks this column
    alike_numbers: bool = False  # most of its cells are numbers

    def __post_init__(self) -> None:
        if self.kind not in get_args(Kind):
            raise ValueError(f"The column {self.name} has the unknown kind {self.kind}.")

    @property
    def is_free_text(self) -> bool:
        """Whether a cell may hold any name, such as "Total SA"."""
        return self.kind in ("text", "key") or (
            self.kind == "label" and not (self.required or self.from_above)
        )


@dataclass(frozen=True, slots=True)
class Field:
    """A column as found in a file."""

    name: str
    column: Column
    position: int
    unit: str | None = None

    @property
    def read_as(self) -> str:
        """Its name in a mapping: the column's, with the tag if it has one."""
        return self.name.partition("#")[0] if self.name.startswith(self.column.name) else self.column.name
