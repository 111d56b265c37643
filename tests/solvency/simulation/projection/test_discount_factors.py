import numpy as np
import pytest

from solvency.series import YEARS
from solvency.simulation.economies.paths import Curves
from solvency.simulation.projection.discount_factors import DiscountFactors


@pytest.mark.parametrize("logarithmic", [False, True])
def test_repeated_squaring_gives_the_power_at_every_length_of_curve(logarithmic):
    """Against NumPy's `power`. A rounding of 1e-16 in the base grows with the exponent, which is at most 150."""
    generator = np.random.default_rng(1)
    scale = -YEARS if logarithmic else np.ones(150)
    intercepts, loadings = (
        generator.uniform(0, 0.04, (1, 150)) * scale,
        generator.random((150, 2)) * scale[:, None],
    )
    curves = Curves(intercepts, loadings, generator.normal(0, 0.02, (1, 2, 9)), logarithmic)
    found = DiscountFactors(curves)
    for count in range(1, 151):
        found.move_to(0, count)
        shocks = [(np.ones((count, 1)), 0.0), (generator.uniform(0.5, 2, (count, 1)), -0.01)]
        for (k, shift), factors in zip(shocks, found.of(slice(2, 7), shocks), strict=True):
            expected = (1 + k * curves.whole(0, slice(count), slice(2, 7)) + shift) ** -YEARS[:count, None]
            np.testing.assert_allclose(factors, expected, rtol=2e-13)
