"""Term structures: given, bootstrapped from swaps, and extended by DNB's methods."""

from solvency.curves.build import CurveInput, build_curve
from solvency.curves.curve import Curve, FlatCurve, NodeCurve
from solvency.curves.term_structure import TermStructure, term_structure

__all__ = ["Curve", "CurveInput", "FlatCurve", "NodeCurve", "TermStructure", "build_curve", "term_structure"]
