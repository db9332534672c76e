"""From a species file to a life cycle: by stages (filled in by traits), a matrix or an ensemble."""
