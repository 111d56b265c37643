"""Premium, indexation and recovery.

`decide_premium`, `decide_indexation` and `plan_recovery` start from one fund's balance sheet.
The rules that they apply take one fund's floats or arrays with one element for each scenario:

- indexation: `ladder_indexation`; `StatutoryIndexation(times, Outlook.statutory(parameters), rules).grant`,
  with `parameters = statutory_parameters(day)`; `next_backlog` carries what was missed to the next year;
- premium: `ambition_rate`, `real_rate` and `premium_parts`;
- recovery: `pay_off` under the older rules; `recovery_cut` (with `steady_critical_ratio` and
  `return_ceiling`) and `minimum_cut` for Pensioenwet art. 138 to 140.
"""

from solvency.policy.indexation.decision import decide_indexation
from solvency.policy.indexation.formulas import (
    Grant,
    StatutoryIndexation,
    catch_up,
    ladder_indexation,
    ladder_share,
    next_backlog,
)
from solvency.policy.indexation.request import IndexationDecision, IndexationRequest
from solvency.policy.premium.answer import Premium
from solvency.policy.premium.decision import decide_premium
from solvency.policy.premium.formulas import PremiumParts, ambition_rate, premium_parts, real_rate
from solvency.policy.premium.request import Accrual, Costs, Damping, PremiumRequest
from solvency.policy.recovery.formulas import (
    MinimumCut,
    PayOff,
    minimum_cut,
    pay_off,
    recovery_cut,
    shortfall,
    steady_critical_ratio,
)
from solvency.policy.recovery.plan import plan_recovery
from solvency.policy.recovery.request import RecoveryPlan, RecoveryRequest
from solvency.policy.returns.ceiling import ReturnCeiling, return_ceiling
from solvency.policy.transition import Transition
from solvency.rules.statutory import statutory_parameters
from solvency.standard_model.full_indexation import Outlook

__all__ = [
    "Accrual",
    "Costs",
    "Damping",
    "Grant",
    "IndexationDecision",
    "IndexationRequest",
    "MinimumCut",
    "Outlook",
    "PayOff",
    "Premium",
    "PremiumParts",
    "PremiumRequest",
    "RecoveryPlan",
    "RecoveryRequest",
    "ReturnCeiling",
    "StatutoryIndexation",
    "Transition",
    "ambition_rate",
    "catch_up",
    "decide_indexation",
    "decide_premium",
    "ladder_indexation",
    "ladder_share",
    "minimum_cut",
    "next_backlog",
    "pay_off",
    "plan_recovery",
    "premium_parts",
    "real_rate",
    "recovery_cut",
    "return_ceiling",
    "shortfall",
    "statutory_parameters",
    "steady_critical_ratio",
]
