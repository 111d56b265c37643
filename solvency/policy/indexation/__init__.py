"""How much indexation and catch-up a fund may grant."""
