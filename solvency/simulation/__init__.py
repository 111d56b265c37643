"""Monte Carlo: many policies or funds, projected year by year over the same scenarios."""
