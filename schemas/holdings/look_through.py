"""Look-through: a fund counts by the lines of its Tripartite Template, scaled to the stake in it, and never twice."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from schemas.core.context import advice, pointer
from schemas.holdings.rows import Rows, filled, nonzero
from schemas.tables.cells.spans import Cells, Flags, Indices
from solvency.arrays import Array
from solvency.faults import Fault, InputError
from solvency.journal import Journal

NONE = -1
_DEEPEST = 20  # funds within funds
_ROUNDING = 0.005  # of a net asset value


class Fund(NamedTuple):
    """A portfolio of a template (field 1); or, `within` one, the lines that come from another fund (field 95)."""

    code: str
    within: str | None = None


class LookThrough:
    """For each row of each file, the fund that it is a line of, and the fund that it is a stake in."""

    def __init__(self, files: Sequence[Rows]) -> None:
        self.files = files
        self.funds: dict[Fund, int] = {}
        self.line_of = [self._portfolios(rows) for rows in files]
        self.portfolios = [places.copy() for places in self.line_of]
        self.stake_in = [np.full(len(rows), NONE) for rows in files]
        portfolios = dict(self.funds)
        self._embedded: set[str] = set()
        for rows, line_of, stake_in in zip(files, self.line_of, self.stake_in, strict=True):
            self._link_embedded(rows, line_of, stake_in)
            elsewhere = _named(
                rows, {fund.code: place for fund, place in portfolios.items()}, "instrument_id"
            )
            np.copyto(stake_in, elsewhere, where=(stake_in == NONE) & (elsewhere != self._portfolios(rows)))
            replaced = stake_in != NONE
            for field in ("currency_hedge", "tracking_error", "loan_to_value"):
                why = f"This fund counts by its lines, which lack its {field}. Map that to its portfolio instead."
                rows.refuse(replaced & filled(nonzero(rows.glance(field))), field, "unused_field", why)
            rows.refuse(
                replaced & np.isnan(rows["value"]), "value", "missing", "Give the value of this stake."
            )
            rows.counting &= ~replaced

    def _portfolios(self, rows: Rows) -> Indices:
        if not rows.is_template:
            return np.full(len(rows), NONE)
        codes = rows.table["portfolio"] if "portfolio" in rows.table else np.full(len(rows), -1)
        names = [*rows.table.labels.get("portfolio", ()), rows.table.origin.file]
        places = np.full(len(names), NONE)
        for code in np.unique(codes):
            places[code] = self.funds.setdefault(Fund(names[code]), len(self.funds))
        found: Indices = places[codes]
        return found

    def _link_embedded(self, rows: Rows, line_of: Indices, stake_in: Indices) -> None:
        """Where a portfolio has both a fund's own line and its lines, the first gives the size of the second."""
        if "original_portfolio" not in rows.table:
            return
        origins, source = rows.table.labels["original_portfolio"], rows.table["original_portfolio"]
        own_line = _named(rows, {code: place for place, code in enumerate(origins)}, "name", "instrument_id")
        source = np.where(source == own_line, NONE, source)
        portfolio, codes = line_of.copy(), [fund.code for fund in self.funds]
        for place, origin in np.unique(
            [portfolio[source != NONE], source[source != NONE]], axis=1
        ).T.tolist():
            if origins[origin] != codes[place]:
                self._embedded.add(origins[origin])
                if (stakes := (portfolio == place) & (own_line == origin)).any():
                    fund = self.funds.setdefault(Fund(origins[origin], codes[place]), len(self.funds))
                    stake_in[stakes], line_of[(portfolio == place) & (source == origin)] = fund, fund

    def _summed(self, funds: Sequence[Indices], amounts: Sequence[Array]) -> Array:
        bins, size = np.concatenate(funds) + 1, len(self.funds) + 1
        return np.bincount(bins, np.nan_to_num(np.concatenate(amounts)), size)[1:].astype(float)

    def factors(self, stakes: Mapping[str, float], journal: Journal) -> list[Array]:
        """For each row, the part of it that the pension fund owns: the stake over the sum of the fund's lines."""
        values, ones = [rows["value"] for rows in self.files], [np.ones(len(rows)) for rows in self.files]
        if not self.funds:
            return ones
        sizes, held = self._summed(self.line_of, values), self._summed(self.stake_in, ones) > 0
        given = np.array([np.nan if fund.within else stakes.get(fund.code, np.nan) for fund in self.funds])
        self._check(sizes, held, filled(given), journal)
        scale, whole = np.ones(len(self.funds)), ~held & np.isnan(given)
        for _ in range(_DEEPEST):
            factors = [np.append(scale, 1.0)[places] for places in self.line_of]
            owned = self._summed(self.stake_in, [f * value for f, value in zip(factors, values, strict=True)])
            scale, before = (
                np.where(whole, 1.0, (owned + np.nan_to_num(given)) / np.where(whole, 1.0, sizes)),
                scale,
            )
            if np.array_equal(scale, before):
                return factors
        raise InputError.of("funds_in_a_circle", "", "The funds in these files hold each other.")

    def _check(self, sizes: Array, held: Flags, staked: Flags, journal: Journal) -> None:
        faults, whole = [], []
        for fund, size, is_held, is_staked in zip(self.funds, sizes, held, staked, strict=True):
            if is_held and is_staked:
                detail = f"A row already gives the stake in {fund.code}. Leave it out of stakes."
                faults.append(Fault("conflicting_fields", "", detail))
            elif (is_held or is_staked) and size <= 0.0:
                detail = (
                    f"The lines of {fund.code} add up to {size:,.2f}, so they cannot be scaled to a stake."
                )
                faults.append(Fault("no_assets", "", detail))
            elif not (is_held or is_staked) and fund.code in self._embedded:
                detail = f"The lines of {fund.code} stand in another portfolio too (field 95). Leave out its own template."
                faults.append(Fault("counted_twice", "", detail))
            elif not (is_held or is_staked):
                whole.append(f"{fund.code} ({size:,.2f})")
        if faults:
            raise InputError(faults)
        if whole:
            detail = f"These portfolios count in full: {', '.join(whole[:20])}. For a pooled fund, give your part in stakes."
            journal.warn("whole_portfolio", detail)
        self._check_net_assets(journal)

    def _check_net_assets(self, journal: Journal) -> None:
        """The lines of a portfolio should add up to field 5. One that stands in several files must."""
        nested = [np.isin(places, [p for f, p in self.funds.items() if f.within]) for places in self.stake_in]
        values = [np.where(own, 0.0, rows["value"]) for rows, own in zip(self.files, nested, strict=True)]
        sums = self._summed(self.portfolios, values)
        stated, files = np.full(len(self.funds) + 1, np.nan), np.zeros(len(self.funds) + 1)
        for rows, places in zip(self.files, self.portfolios, strict=True):
            np.fmax.at(stated, places, rows.glance("net_assets"))
            files[np.unique(places)] += 1
        for fund, total, net, count in zip(self.funds, sums, stated, files, strict=False):
            gap = abs(total - net) > _ROUNDING * abs(net)
            detail = (
                f"The lines of {fund.code} add up to {total:,.2f}, and its net asset value is {net:,.2f}."
            )
            if count > 1 and (gap or np.isnan(net)):
                detail = f"The portfolio {fund.code} stands in {count:.0f} files, which do not add up to it. Keep one."
                raise InputError.of("counted_twice", "", detail)
            if gap:
                journal.warn("net_assets_differ", detail)

    def unknown(self, stakes: Mapping[str, float]) -> list[Fault]:
        """The stakes that name no portfolio."""
        known = [fund.code for fund in self.funds if fund.within is None]
        hint = "No file is a Tripartite Template."
        return [
            Fault(
                "unknown_portfolio",
                pointer(code),
                f"No portfolio has this code. {advice(code, known) if known else hint}",
            )
            for code in stakes
            if code not in known
        ]


def _named(rows: Rows, places: Mapping[str, int], *columns: str) -> Indices:
    """For each row, the place of the code that it has in one of these columns."""
    found = np.full(len(rows), NONE)
    keys = Cells.of(list(places)).keys() if places else np.array([], "S1")
    order, values = np.argsort(keys), np.array(list(places.values()), np.intp)
    for column in rows.columns(*columns) if places else ():
        identifiers = rows.table[column]
        nearest = order[np.searchsorted(keys[order], identifiers).clip(max=len(keys) - 1)]
        found = np.where(keys[nearest] == identifiers, values[nearest], found)
    return found
