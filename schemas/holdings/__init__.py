"""A fund's holdings, from its custodian's report or its managers' Tripartite Templates.

A file goes `columns` → `look_through` → `classes` → `values`, `bonds`, `derivatives` → `positions`, a column at a time.
`field` leads it. The words that it knows are data, in `tables/vocabulary`.
"""
