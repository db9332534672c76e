"""Figures drawn from their descriptions. Nothing else imports matplotlib."""
