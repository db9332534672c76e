"""All that is said of the population that exists, from one model of it."""
