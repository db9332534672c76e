"""Finds the sentences, sets the draft beside the fresh one, and gives it the new layout."""
