"""The steps of the test, recorded after it. Each names the function that gave its result, which so is its formula."""
