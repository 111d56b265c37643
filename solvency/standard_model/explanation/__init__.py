"""The steps of an explained answer. They are imported on first use, so that a plain test starts sooner."""

from solvency.standard_model.explanation.own_funds import explain_minimum as explain_minimum
from solvency.standard_model.explanation.own_funds import explain_requirement as explain_requirement
from solvency.standard_model.explanation.ratios import explain_ratios as explain_ratios
from solvency.standard_model.explanation.risks import explain_component as explain_component
from solvency.standard_model.explanation.risks import explain_total as explain_total
from solvency.standard_model.explanation.values import explain_values as explain_values
