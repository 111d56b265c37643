"""Turns a workbook into delimited text, in a process of its own with a cap on its memory.

Calamine allocates a sheet from its first cell to its last, and Rust aborts the process when that fails:
two cells far apart would end a worker. This package imports nothing from the rest of the project, which
keeps its start to a few hundredths of a second.
"""
