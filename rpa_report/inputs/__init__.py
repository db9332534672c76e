"""From an author's files to the schema: YAML, tables, and messages for bad input."""
