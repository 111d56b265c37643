"""A linear rule for equity, premium and benefit: van Ewijk and Teulings (2007), sections 8 to 10."""

from solvency.contracts.linear_rule.assessment import RuleAssessment, assess_rule
from solvency.contracts.linear_rule.rule import LinearRule

__all__ = ["LinearRule", "RuleAssessment", "assess_rule"]
