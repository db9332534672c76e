"""One module for each command, each with a `run` that takes the parsed options."""

COMMANDS = {
    "compare": "set a publication's numbers beside the computed ones",
    "abstract": "print the abstract in both languages",
    "diff": "show which numbers moved between two runs",
    "list": "list the bundled reports",
    "new": "start a species folder",
    "check": "list a species folder's problems, without simulating",
    "schema": "print the JSON Schema of species files",
}
