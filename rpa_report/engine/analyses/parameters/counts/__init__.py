"""What survey counts give the model: its growth rate, its variation and its abundance."""
