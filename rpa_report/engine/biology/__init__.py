"""Published equations, one to a function, each with its units and its source."""
