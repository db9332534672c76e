"""The population model: all that can be known of it without simulating."""
