"""DNB's real-world scenario model. Source: Advies Commissie Parameters 2022, whose technical appendix has the equations.

Three states drive it: the variance v, the short rate r and expected inflation π. Numbers in brackets are the appendix's.
"""
