"""What is wrong with a model, or likely to mislead."""
