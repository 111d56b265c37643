"""Three published models of contracts without the nominal guarantee."""
