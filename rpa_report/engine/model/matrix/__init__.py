"""A life cycle with its vital rates, and the algebra of its matrix."""
