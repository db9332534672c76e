"""From a published number and our runs to a verdict, and to what is said of it."""
