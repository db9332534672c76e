"""make-report schema: the JSON Schema of species files, for editors."""

import json
import re
from argparse import Namespace

from rpa_report.commands.console import say
from rpa_report.resources import TEMPLATES


def run(options: Namespace) -> None:
    schema = (TEMPLATES / "new_species/species.schema.json").read_text(encoding="utf-8")
    # JSON's own escapes survive whatever encoding the output is given on its way to a file.
    say(re.sub(r"[^\x00-\x7f]", lambda found: json.dumps(found[0])[1:-1], schema.rstrip()))
