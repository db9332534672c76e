"""Methods that several populations may share, with each paragraph said once."""

import re
from collections.abc import Mapping
from itertools import groupby

from markupsafe import Markup

from rpa_report.document.language.marks import unmarked
from rpa_report.document.subject import Subject


def scoped(html: Markup) -> Markup:
    return Markup('<div data-scope="">{}</div>').format(html)


def said_once(report: Subject, texts: Mapping[str, Markup]) -> Markup:
    """`texts` are by the populations' labels. What is true of only some follows their names."""
    order: list[str] = []
    blocks: dict[str, tuple[str, list[str]]] = {}
    for label, text in texts.items():
        place, own = 0, [b.strip() for b in re.split(r"(?<=</p>)(?!\s*<div)", text) if b.strip()]
        keys = list(map(unmarked, own))
        for at, (key, block) in enumerate(zip(keys, own, strict=True)):
            if key not in blocks:  # it goes before the next one that is shared
                later = (order.index(each) for each in keys[at:] if each in blocks)
                order.insert(max(next(later, len(order)), place), key)
            blocks.setdefault(key, (block, []))[1].append(label)
            place = order.index(key) + 1
    parts: list[Markup] = []
    for labels, run in groupby(order, lambda key: blocks[key][1]):
        if parts or len(labels) < len(texts):
            key = "applies_to" if len(labels) < len(texts) else "applies_to_all"
            parts.append(Markup("<p><b>{}</b></p>").format(report.say(key, names=labels)))
        parts.append(scoped(Markup("".join(blocks[key][0] for key in run))))
    return Markup("").join(parts)
