"""Random projections: their streams, yearly matrices and catastrophes, and what they reach."""
