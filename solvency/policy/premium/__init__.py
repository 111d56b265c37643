"""The cost-covering premium, its damping and the discount."""
