"""The confined Jinja environment in which every template and sentence runs."""
