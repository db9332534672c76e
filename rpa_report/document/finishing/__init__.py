"""From rendered templates to a finished document: cleaned, numbered and with its sheets."""
