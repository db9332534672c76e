"""The science. It knows no file, language, template or species.

Each of biology, fits, model, simulation, viability and analyses uses only those before it.
"""
