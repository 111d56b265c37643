"""A fund's holdings, from its custodian's report or its managers' Tripartite Templates.

`field` is the way in, and `files` leads each file through the rest, a column at a time: `columns`, `values`,
`look_through`, `classes`, then the fields of each class, and last `positions`. The words are data, in `tables/vocabulary`.
"""
