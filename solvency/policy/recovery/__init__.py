"""The recovery plan, and the measures that mend a deficit."""
