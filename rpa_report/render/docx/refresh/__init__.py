"""Brings an edited Word draft up to date with a new run, as tracked changes and comments.

`update.py` has the steps in order. docs/word.md says what an author sees.
"""
