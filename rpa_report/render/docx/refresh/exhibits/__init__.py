"""Finds the tables, figures and equations, and updates each where it stands."""
