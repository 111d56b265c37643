"""Premium, indexation and the recovery plan."""

from schemas.policy.indexation import IndexationRequestSchema
from schemas.policy.premium import PremiumSchema
from schemas.policy.recovery import RecoveryPlanSchema
from service.calculations.declaration import Route
from service.output.reports import report
from solvency import policy

ROUTES = (
    Route(
        path="/v1/premium",
        tag="Policy",
        summary="The cost-covering premium (kostendekkende premie)",
        description="The premium for a year of accrual in its parts, damped if asked, and whether a discount is allowed.",
        schema=PremiumSchema(),
        calculate=policy.decide_premium,
        result=policy.Premium,
        example="premium.json",
        explain=True,
    ),
    Route(
        path="/v1/indexation",
        tag="Policy",
        summary="How much indexation may be granted (toeslagverlening)",
        description="The statutory rule with catch-up since 2015, eased in the transition; a ladder under the older rules.",
        schema=IndexationRequestSchema(),
        calculate=policy.decide_indexation,
        result=policy.IndexationDecision,
        example="indexation.json",
        explain=True,
    ),
    Route(
        path="/v1/recovery-plan",
        tag="Policy",
        summary="The recovery plan (herstelplan), or the bridging plan (overbruggingsplan)",
        description="The coverage ratio year by year, the critical ratio, and the cut or the premium that is needed.",
        schema=RecoveryPlanSchema(),
        calculate=policy.plan_recovery,
        result=policy.RecoveryPlan,
        example="recovery-plan.json",
        writers={"html": report("recovery_plan")},
        table="by_year",
        slow=True,
        passes=lambda plan: plan.is_sound,
        explain=True,
    ),
)
