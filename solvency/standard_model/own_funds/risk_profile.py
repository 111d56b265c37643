"""A fund's risks as a function of the size of its assets, which is all that the iteration needs."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, NamedTuple

from solvency.arrays import Mask, Num, label, maximum, where
from solvency.rules import RuleSet
from solvency.standard_model.risks.aggregation import correlations, square_root_formula
from solvency.standard_model.risks.s1_interest_rate import NONE, UpDown, liability_change, rate_risk
from solvency.standard_model.risks.s2_equity import equity_risk
from solvency.standard_model.risks.s3_currency import net_currency_risk
from solvency.standard_model.risks.s4_commodity import commodity_risk
from solvency.standard_model.risks.s5_credit import credit_risk
from solvency.standard_model.risks.s6_insurance import insurance_risk
from solvency.standard_model.risks.s10_active_management import active_risk
from solvency.standard_model.sheet.balance_sheet import COMPONENTS, BalanceSheet
from solvency.standard_model.sheet.valuation import Priced, Valuation

TIE = 1e-13  # of the provisions: losses this close differ by rounding alone
_ZEROS: dict[str, Num] = dict.fromkeys(COMPONENTS, 0.0)


@dataclass(frozen=True)
class Breakdown:
    """The standard model, applied once."""

    components: Annotated[dict[str, Num], "The amounts `s1` to `s10`."]
    rate_scenario: Annotated[str, "`down` or `up`: the one with the larger loss; `down` on a tie."]
    diversification: Annotated[
        Num, "The square root less the plain sum, so at most 0 (diversificatie-effect)."
    ]
    total: Annotated[Num, "The square-root formula, plus any add-on."]


class RiskProfile(NamedTuple):
    """With assets of x·`assets`, each loss is its fixed part plus x times its scaling part.

    `fixed_loss` and `scaling_loss` are those of the two rate scenarios; `fixed` and `scaling` hold S2 to S10.
    """

    rules: RuleSet
    provisions: Num
    assets: Num
    fixed_loss: UpDown
    scaling_loss: UpDown
    fixed: Mapping[str, Num]
    scaling: Mapping[str, Num]
    addon: Num = 0.0
    addon_inside: bool = True  # the assets that cover the add-on bear risk too

    def assets_at(self, own_funds: Num) -> Num:
        """The assets that bear risk, at these own funds."""
        return self.provisions + (own_funds if self.addon_inside else own_funds - self.addon)

    def losses(self, scale: Num) -> UpDown:
        """Each rate scenario's loss."""
        fixed, scaling = self.fixed_loss, self.scaling_loss
        return UpDown(fixed.up + scale * scaling.up, fixed.down + scale * scaling.down)

    def lead(self, losses: UpDown) -> Num:
        """The falling rate's loss less the rising rate's. From 0 on it binds, so a tie is its."""
        return losses.down - losses.up + TIE * self.provisions

    def at(self, assets: Num, down: Mask | None = None) -> Breakdown:
        """The standard model with assets of this size; `down` overrules which scenario binds."""
        scale = assets / self.assets
        losses = self.losses(scale)
        down = self.lead(losses) >= 0.0 if down is None else down
        components = {"s1": maximum(where(down, losses.down, losses.up), 0.0), **self.fixed}
        for name, amount in self.scaling.items():
            components[name] = scale * amount
        root = square_root_formula(components, correlations(self.rules, down))
        return Breakdown(
            components=_ZEROS | components,
            rate_scenario=label(down, "down", "up"),
            diversification=root - sum(components.values()),
            total=root + self.addon,
        )


def owed_change(valued: Valuation) -> UpDown:
    """The change in the provisions, which serves every portfolio. A fund's own S1 needs none."""
    if "s1" in valued.sheet.own_components:
        return NONE
    return liability_change(valued.provisions, valued.sheet.indexation, valued.held.basis)


def risk_profile(valued: Valuation, priced: Priced, owed: UpDown | None = None) -> RiskProfile:
    """S1 to S10 for one portfolio against the fund's liabilities. The fund's own amounts do not scale."""
    sheet, basis, provisions = valued.sheet, priced.basis, valued.provisions
    own = sheet.own_components
    detail = "The positions must add up to more than 0, since the iteration scales them."
    basis.journal.refuse("no_assets", f"{basis.path}/assets", detail, priced.total <= 0.0)
    if "s1" in own:
        fixed_loss, scaling_loss = own_rate_loss(own["s1"], sheet.own_rate_scenario), NONE
    else:
        rates = rate_risk(owed or owed_change(valued), provisions.value, sheet.indexation, priced)
        fixed_loss, scaling_loss = rates.fixed_loss(), rates.scaling_loss()
    fixed = dict(own)
    fixed.pop("s1", None)
    if "s6" not in own:
        fixed["s6"] = insurance_risk(sheet.insurance_risk, provisions.value, basis).value
    scaling = asset_risks(priced, sheet)
    basis.journal.check()
    return RiskProfile(
        rules=basis.rules,
        provisions=provisions.value,
        assets=priced.total,
        fixed_loss=fixed_loss,
        scaling_loss=scaling_loss,
        fixed=fixed,
        scaling=scaling,
        addon=sheet.partial_model_addon,
        addon_inside=sheet.conventions.addon != "after",
    )


def own_rate_loss(s1: Num, scenario: str | None) -> UpDown:
    """The fund's own S1 in its scenario, `down` by default; and a gain in the other, which so never binds."""
    return UpDown(up=s1, down=-1.0 - s1) if scenario == "up" else UpDown(up=-1.0 - s1, down=s1)


def asset_risks(priced: Priced, sheet: BalanceSheet) -> dict[str, Num]:
    """The risks that lie in the assets alone, but for those of which the fund gives its own."""
    own, basis, positions = sheet.own_components, priced.basis, priced.portfolio.assets
    risks: dict[str, Num] = {}
    if "s2" not in own:
        risks["s2"] = equity_risk(positions, basis).value
    if "s3" not in own:
        risks["s3"] = net_currency_risk(priced.currencies, sheet.developed_currencies, basis.rules).value
    if "s4" not in own:
        risks["s4"] = commodity_risk(positions, basis).value
    if "s5" not in own:
        risks["s5"] = credit_risk(priced.holdings, basis).value
    if "s10" not in own:
        risks["s10"] = active_risk(positions, basis).value
    return risks
