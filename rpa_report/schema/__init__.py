"""What a species file says: validated data, with no reading of files and no science.

Field docstrings are the published reference.
"""
