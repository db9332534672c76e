"""One module for each command, each with a `run` that takes the parsed options."""

COMMANDS = {
    "preview": "show the draft in a browser, and update it as files are saved",
    "refresh": "bring the numbers of an edited Word draft up to date, as tracked changes",
    "summary": "print the advice in plain words, in both languages",
    "compare": "set a publication's numbers beside the computed ones",
    "abstract": "print the abstract in both languages",
    "diff": "show which numbers moved between two runs",
    "list": "list the bundled reports",
    "new": "start a species folder",
    "check": "list a species folder's problems, without simulating",
    "upgrade": "move a species file to the newest format, keeping its numbers",
    "schema": "print the JSON Schema of species files",
}
