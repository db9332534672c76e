"""An edited Word file: reading it, tracking changes in it and commenting on it."""
