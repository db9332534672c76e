"""From samples of fish to the parameters of the equations in `biology`."""
