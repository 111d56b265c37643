"""Term structures: given, bootstrapped from swaps, and extended by DNB's methods."""

from solvency.curves.curve import Curve, FlatCurve, NodeCurve
from solvency.curves.term_structure import CurveInput, TermStructure, build_curve, term_structure

__all__ = ["Curve", "CurveInput", "FlatCurve", "NodeCurve", "TermStructure", "build_curve", "term_structure"]
