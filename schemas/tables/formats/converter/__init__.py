"""Turns a workbook into delimited text, in a process of its own with a cap on its memory.

Calamine allocates a sheet from its first cell to its last, up to 100 million cells or 3 GB, and Rust
aborts the process when an allocation fails. Two cells far apart could end a worker that way.
This package imports nothing from the rest of the project, which
keeps its start to a few hundredths of a second.
"""
