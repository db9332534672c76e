"""What follows from a finished model without simulating: its equilibrium and generation time."""
