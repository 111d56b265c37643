"""The law as dated data. A change of law is a new file in `sets/` or a new period in `timelines/`."""

from solvency.rules.loader import (
    Parameter,
    RuleSet,
    in_force,
    rule_set,
    rule_sets,
    select_rules,
    timeline,
    timelines,
)

__all__ = [
    "Parameter",
    "RuleSet",
    "in_force",
    "rule_set",
    "rule_sets",
    "select_rules",
    "timeline",
    "timelines",
]
