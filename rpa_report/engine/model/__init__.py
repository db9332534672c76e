"""Vital rates and the life cycle, and what follows from a matrix without simulating.

The `from_` modules build it: from stages (filled in by `traits`), a matrix or an ensemble.
"""
