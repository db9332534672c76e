"""From simulated extinctions to a minimum viable population."""
