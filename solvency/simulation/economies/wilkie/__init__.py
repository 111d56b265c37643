"""A Wilkie cascade. Source of its structure: den Butter (2007), section 12.1.

She gives no coefficients. These are this project's: the means, volatilities and correlations of the
risky classes are the statutory parameters, and the rest are round figures for the euro area.
Each variable is written as its expected path plus a gap with mean 0, which takes the place of her constants.
"""
