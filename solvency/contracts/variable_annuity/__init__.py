"""Variable annuities with smoothing, for one person or a pool: Netspar Design Paper 86 (2017)."""

from solvency.contracts.variable_annuity.projection import project_annuity
from solvency.contracts.variable_annuity.results import MaximumDecline, Payments, VariableAnnuity
from solvency.contracts.variable_annuity.terms import AnnuityTerms, Member

__all__ = ["AnnuityTerms", "MaximumDecline", "Member", "Payments", "VariableAnnuity", "project_annuity"]
