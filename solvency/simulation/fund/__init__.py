"""A fund and its policy, made ready to project."""
