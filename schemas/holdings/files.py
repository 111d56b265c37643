"""The files of one list of holdings: read row by row, looked through, reconciled and joined."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

import numpy as np

from schemas.core.base import Field
from schemas.core.fields import read_each as read_items
from schemas.holdings import assets, bonds, exposures, forwards, legs, positions, swaps, values
from schemas.holdings.classes import classify
from schemas.holdings.columns import read_columns
from schemas.holdings.countries import NEEDS_CODE, Countries, read_countries, unknown_countries
from schemas.holdings.kinds import EQUITY
from schemas.holdings.look_through import NONE, LookThrough
from schemas.holdings.rows import CLASSES, Rows, filled
from schemas.tables import TableOptions, Upload, limits, read_each
from schemas.tables.cells.spans import Flags, Indices
from solvency.arrays import Array
from solvency.faults import Fault, InputError
from solvency.journal import Journal
from solvency.standard_model.sheet.balance_sheet import BONDS, GOVERNMENT_BONDS, Position
from solvency.standard_model.sheet.like_positions import MOST_APART

_AMOUNTS = ("value", "exposure", "notional", "nominal", "changes")
# The columns that a field may have come from, for a fault in it.
_SOURCES = {
    "value": values.VALUES,
    "currency": values.CURRENCIES,
    "duration": values.DURATIONS,
    "modified_duration": values.DURATIONS[1:],
    "spread_duration": values.SPREAD_DURATIONS,
    "notional": legs.AMOUNTS,
    "coupon": ("coupon", "coupon_in_percent", "fixed_rate"),
    "fixed_rate": ("fixed_rate", "coupon", "coupon_in_percent"),
    "end_date": ("maturity",),
}


class HoldingsFile(Rows):
    """One file. `booked` is each row's class as the file has it, which a swap's floating leg does not keep."""

    accrued_interest: Array
    booked: Array
    countries: Countries

    def read_fields(self, options: TableOptions) -> None:
        """All but what needs the rest of the request: the stakes, and which markets are developed."""
        day = options.valuation_date
        values.check_dates(self, day)
        labelled = classify(self)
        bonds.read_long_deposits(self, labelled, day)
        self.booked = self["class"]
        self.countries = read_countries(self, labelled)
        assets.read_assets(self, labelled)
        exposures.read_exposures(self, labelled)
        forwards.read_forwards(self)
        bonds.read_bonds(self, labelled, day)
        swaps.read_swaps(self, labelled, day)

    def all_faults(self) -> list[Fault]:
        """With the unknown headers, as one of them may settle the rest."""
        if not self.faults:
            return []
        by_label = {
            (fault.unknown.field, fault.unknown.text) if fault.unknown else fault: fault
            for fault in (*self.faults, *self._labels_not_reached())
        }
        blanks = [fault for fault in by_label.values() if fault.unknown or not fault.row]
        others = [fault for fault in self.faults if fault.row and not fault.unknown]
        others.sort(key=lambda fault: fault.row or 0)
        return [*blanks, *self.table.header_faults(), *others[: limits.MAX_FAULTS]]

    def _labels_not_reached(self) -> Iterator[Fault]:
        """The unknown ratings and countries of refused rows, which would else be the next refusal."""
        table, booked = self.table, self.booked

        def refused(*classes: str) -> Flags:
            return ~self.counting & (np.isnan(booked) | np.isin(booked, [CLASSES.index(c) for c in classes]))

        for column in self.columns("rating", "agency_rating"):
            yield from table.label_faults(column, refused(*BONDS) & table.unreadable(column))
        for column in self.columns("risk_country", "country")[:1]:
            unknown = refused(EQUITY, *GOVERNMENT_BONDS) & unknown_countries(self, column)
            yield from table.label_faults(column, unknown, NEEDS_CODE, ())

    def settle(self, factors: Array, replaced: Flags, developed: Collection[str]) -> None:
        """Part plain equity by its country, note the totals, and scale the amounts to the stake."""
        is_developed = self.countries.among({*developed, "developed"})
        market = np.where(is_developed, CLASSES.index("equity_developed"), CLASSES.index("equity_emerging"))
        self.set("class", market, self.of_class(EQUITY))
        booked = np.where(self.booked == CLASSES.index(EQUITY), market, np.nan_to_num(self.booked, nan=NONE))
        amounts = {"value": self["value"] - np.nan_to_num(self.accrued_interest)}
        if filled(self.accrued_interest).any():
            amounts["accrued_interest"] = self.accrued_interest
        if len(amounts) > 1 or (factors != 1.0).any():
            amounts["counted"] = factors * self["value"]
        left_out = {"a fund that counts by its lines": replaced}
        self.table.reconcile(self.journal, (CLASSES, booked.astype(np.intp)), amounts, left_out)
        for fields in (self.fields, *(fields for _, fields in self.further)):
            fields.update({name: factors * fields[name] for name in fields if name.startswith(_AMOUNTS)})


class HoldingsFiles:
    """What a part of a request holds. Position i comes from row `self.row[i]` of file `self.file[i]`."""

    def __init__(self, upload: Upload, options: TableOptions, journal: Journal) -> None:
        self.files = read_each(
            upload,
            lambda file: HoldingsFile(
                read_columns(file, options, journal), journal, options.rates is not None
            ),
        )
        with np.errstate(over="ignore", invalid="ignore"):  # the schema refuses what is too large
            for file in self.files:
                file.accrued_interest = values.read_values(file)
            self.look_through = LookThrough(self.files)
            for file in self.files:
                file.read_fields(options)
        if faults := [self._in(file, fault) for file in self.files for fault in file.all_faults()]:
            raise InputError(dict.fromkeys(faults))
        self._parts = [
            (number, np.flatnonzero(file.counting), file.fields) for number, file in enumerate(self.files)
        ]
        for number, file in enumerate(self.files):
            self._parts += [
                (number, np.flatnonzero(rows & file.counting), fields) for rows, fields in file.further
            ]
        self.file = np.concatenate([np.full(len(rows), number) for number, rows, _ in self._parts])
        self.row = np.concatenate([rows for _, rows, _ in self._parts])

    def _in(self, file: HoldingsFile, fault: Fault) -> Fault:
        return replace(fault, file=file.table.origin.file) if len(self.files) > 1 else fault

    def locate(self, fault: Fault) -> Fault:
        """A fault at /3/duration or /3, with the file, sheet, row, column and text that it stands for."""
        number, *path = fault.pointer.removeprefix("/").split("/")
        if not number.isdecimal() or int(number) >= len(self.row):
            return fault
        file, field = self.files[self.file[int(number)]], "_".join(path)
        row = int(self.row[int(number)])
        found = file.table.fault(
            row, file.source(row, *_SOURCES.get(field, (field,))), fault.code, fault.detail
        )
        return self._in(file, replace(found, pointer=fault.pointer, parameter=fault.parameter))

    def positions(
        self, position: Field, stakes: Mapping[str, float], developed: Collection[str], journal: Journal
    ) -> list[Position]:
        """Checked by the field `position`, as JSON is. Of a long list, like rows are summed."""
        with np.errstate(over="ignore", invalid="ignore"):
            factors = self.look_through.factors(stakes, journal)
            for file, part, stake_in in zip(self.files, factors, self.look_through.stake_in, strict=True):
                file.settle(part, stake_in != NONE, developed)
        fields = self._joined()
        if len(self.row) <= MOST_APART:
            return list(self._checked(position, fields, np.arange(len(self.row))).values())
        kinds = positions.alike(fields)
        limits.check(
            len(kinds),
            MOST_APART,
            "kinds of position",
            "Round the hedges, tracking errors and loans to value.",
        )
        checked = self._checked(position, fields, positions.extremes(fields, kinds))
        return [positions.as_sum(fields, rows, checked[rows[0]]) for rows in kinds]

    def _joined(self) -> dict[str, Array]:
        names = dict.fromkeys(name for _, _, fields in self._parts for name in fields)
        joined = {
            name: np.concatenate(
                [fields.get(name, self.files[n].nothing)[rows] for n, rows, fields in self._parts]
            )
            for name in names
        }
        return {name: column for name, column in joined.items() if filled(column).any()}

    def _checked(self, position: Field, fields: Mapping[str, Array], numbers: Indices) -> dict[int, Position]:
        given = dict(zip(numbers.tolist(), positions.as_json(fields, numbers), strict=True))
        for number, one in given.items():
            if name := self.files[self.file[number]].name(int(self.row[number])):
                one["name"] = name
        return dict(zip(given, read_items(position, given.items()), strict=True))
