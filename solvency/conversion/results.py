"""What a conversion gives. Nothing here is about one member."""

from dataclasses import dataclass
from datetime import date
from typing import Annotated

from solvency.conversion.limits import Limit


@dataclass(frozen=True, slots=True, kw_only=True)
class Outcome:
    """What some people bring and get."""

    id: Annotated[str | None, "In `groups`: the request's; for members, their status and age."] = None
    status: Annotated[str | None, "Where they share one."] = None
    age: Annotated[int | None, "In whole years, where they share one."] = None
    member_count: Annotated[float | None, "Their number; absent for groups."] = None
    provision: Annotated[float, "V, the value of their rights, alike for men and women (voorziening)."]
    adjustment_value: Annotated[float, "A, the value of their adjustment flows (aanpassingskasstromen)."]
    shift: Annotated[float, "What the shifts add to the rule's outcome, V + x·A."]
    capital: Annotated[float, "What they get, before compensation (persoonlijk pensioenvermogen)."]
    gain: Annotated[float, "The capital over the provision, less 1 (invaarbonus); 0 without a provision."]


@dataclass(frozen=True, slots=True)
class OtherRatio:
    """The rule at another coverage ratio, with the same amounts set aside."""

    coverage_ratio: Annotated[float, "Before anything is set aside."]
    adjustment: Annotated[float, "x. A gain is this times adjustment_value / provision."]


@dataclass(frozen=True, slots=True, kw_only=True)
class Conversion:
    """A fund's assets divided over its members (invaren)."""

    valuation_date: Annotated[date | None, "The request's date."]
    rules: Annotated[str, "The period of the law that gave the limits."]
    technical_provisions: Annotated[float, "ΣV, without the contribution capital (technische voorzieningen)."]
    coverage_ratio: Annotated[float, "The assets over those provisions and that capital (dekkingsgraad)."]
    ratio_after_reserves: Annotated[
        float, "The same without the reserve and compensation; it sets the band with limited shifts."
    ]
    divided: Annotated[float, "M − P: the assets less all that is set aside. The capitals add up to it."]
    spreading_period: Annotated[int, "N, in years (spreidingstermijn)."]
    adjustment: Annotated[
        float, "x: payments change by x/N a year, until all of x is reached (schalingsfactor)."
    ]
    limits_met: Annotated[bool, "Whether all the limits are met."]
    limits: Annotated[list[Limit], "The statutory limits."]
    groups: Annotated[
        list[Outcome], "The request's groups, in their order; or the members by status and age."
    ]
    by_age: Annotated[list[Outcome], "Youngest first; without groups that give no age."]
    by_status: Annotated[dict[str, Outcome], "For each status that occurs; without groups that give none."]
    by_coverage_ratio: Annotated[list[OtherRatio], "At 90%, 100%, … 140%, as far as the rule has an answer."]
