"""From survey counts to a trend, and to the size of the population in each year."""
