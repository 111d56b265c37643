"""The requests for a premium, an indexation and a recovery plan: each a balance sheet with more fields."""
