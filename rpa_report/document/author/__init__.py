"""What an author adds in the species folder: passages, wording and templates."""
