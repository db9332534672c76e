"""Sets the draft beside the fresh one, and decides what stays, goes and comes.

What stands as one of our editions laid it out follows the new layout. What an author has moved,
copied or edited stays where it is, and what an author has deleted is not put back.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from docx.oxml.ns import qn

from rpa_report.document.language.marks import PASSAGE, TEXT
from rpa_report.render.docx.editions import is_heading
from rpa_report.render.docx.refresh.job import Job
from rpa_report.render.docx.refresh.prose.heirs import heirs_of
from rpa_report.render.docx.refresh.prose.items import Item

_IMMOVABLE, _EXHIBIT, _SAME, _REWORDED = 30, 5, 1, 0.5


@dataclass
class Plan:
    """`homes` gives the draft's item that stands for each fresh one; the `anchors` among those are
    in the same order in both. `kept` gives the heir, if any, of each item that stays.

    Authors have taken out the `removed` fresh items, and the forerunners of the `declined`.
    """

    fresh: list[Item]
    homes: dict[Item, Item] = field(default_factory=dict)
    anchors: set[Item] = field(default_factory=set)
    kept: dict[Item, Item | None] = field(default_factory=dict)
    dropped: list[Item] = field(default_factory=list)
    wanted: list[Item] = field(default_factory=list)
    declined: list[Item] = field(default_factory=list)
    removed: list[Item] = field(default_factory=list)
    held: Counter[str] = field(default_factory=Counter)


def heaviest_chain(
    first: Sequence[str], second: Sequence[str], weight: Callable[[int, int], float]
) -> list[tuple[int, int]]:
    """The pairs of equal entries, in order in both, whose weights have the greatest sum."""
    places = defaultdict(list)
    for j, entry in enumerate(second):
        places[entry].append(j)
    # The best chain that uses only the entries of `second` before each place, as a linked list.
    best: list[tuple[float, tuple[int, int] | None, object]] = [(0, None, None)] * (len(second) + 1)
    for i, entry in enumerate(first):
        for j in reversed(places.get(entry, ())):
            chain = (best[j][0] + weight(i, j), (i, j), best[j])
            for later in range(j + 1, len(best)):
                if best[later][0] >= chain[0]:
                    break
                best[later] = chain
    pairs, link = [], best[-1]
    while link[1]:
        pairs.append(link[1])
        link = link[2]  # type: ignore[assignment]
    return pairs[::-1]


def plan_for(job: Job, items: list[Item], fresh: list[Item]) -> Plan:
    heirs, lines, plan = heirs_of(job.draft), _lines_in_editions(job, items), Plan(fresh)
    laid_out = [item for item in items if item in lines]
    for item, new in _anchors(job, laid_out, fresh, heirs, lines):
        plan.homes[new], plan.kept[item] = item, new
    plan.anchors = set(plan.homes)

    rest = [item for item in items if item not in plan.kept]
    plan.dropped = [each for each in rest if each in lines and not (each.edited or each.pinned)]
    moving = {item.kind for item in plan.dropped}
    for item in sorted(rest, key=lambda each: each not in lines):
        if item in plan.dropped:
            continue
        options = [new for new in fresh if new.kind == heirs.get(item.kind)]
        heir = min(options, key=lambda new: new in plan.homes, default=None)
        if heir is None and not (item.edited or item.pinned or item.exhibit):
            plan.dropped.append(item)
            continue
        plan.kept[item] = heir
        if heir and (item in lines or item.kind not in moving):
            plan.homes.setdefault(heir, item)
    _want(job, plan, heirs, Counter(job.draft.ledger.held) - Counter(each.kind for each in items))
    return plan


def _lines_in_editions(job: Job, items: list[Item]) -> dict[Item, dict[int, int]]:
    """For each item that stands where we put it: its line in each edition that has it there."""
    draft, lines = job.draft, defaultdict[Item, dict[int, int]](dict)
    body = [i for i in items if i.block.getparent().tag == qn("w:body") and not i.unsettled]
    for number, edition in enumerate(draft.ledger.editions):
        entries = [
            (draft.kind_of(m), at) for at, line in enumerate(edition.lines) for m in line.marks
        ]
        kinds = [item.kind for item in body], [kind for kind, _ in entries]
        for i, j in heaviest_chain(*kinds, lambda i, j: 1 + 0.1 * body[i].bookmarked):
            lines[body[i]][number] = entries[j][1]
    # The parts of a table or figure go with it. The first format did not record a panel's label.
    cores = {item.exhibit for item in lines if item.mark == item.exhibit}
    moved = {item.exhibit for item in items if item.mark == item.exhibit} - cores
    for item in body:
        if item.runs and item.exhibit in cores and draft.ledger.sentences[item.mark].key == TEXT:
            lines.setdefault(item, {})
    return {item: found for item, found in lines.items() if item.exhibit not in moved}


def _anchors(
    job: Job,
    items: list[Item],
    fresh: list[Item],
    heirs: dict[str, str],
    lines: dict[Item, dict[int, int]],
) -> list[tuple[Item, Item]]:
    editions = job.draft.ledger.editions

    def weight(i: int, j: int) -> float:
        item, new = items[i], fresh[j]
        if item.edited or item.pinned:
            return _IMMOVABLE
        given = {editions[number].lines[at].role for number, at in lines[item].items()}
        if item.role != new.role and given & {item.role, None}:  # and so not an author's choice
            return 0
        return _EXHIBIT if not item.runs else _SAME if item.kind == new.kind else _REWORDED

    pairs: list[tuple[Item, Item]] = []
    kinds = [heirs.get(item.kind, "") for item in items], [new.kind for new in fresh]
    for i, j in heaviest_chain(*kinds, weight):
        item, new = items[i], fresh[j]
        if pairs and not (item.edited or item.pinned):
            # Where the report now parts or joins two paragraphs, the second sentence is moved.
            last, last_new = pairs[-1]
            together, both = item.block is last.block, lines[item].keys() & lines[last].keys()
            as_laid_out = any((lines[item][e] == lines[last][e]) == together for e in both)
            if together != (new.block is last_new.block) and (as_laid_out or not both):
                continue
        pairs.append((item, new))
    return pairs


def _in_deleted_sections(plan: Plan, deleted: set[str | None]) -> set[Item]:
    """Those under a heading that an author has deleted with all that it held."""
    sections: list[list[Item]] = [[]]
    for new in plan.fresh:
        sections += [[]] * is_heading(new.role)
        sections[-1].append(new)
    gone = (each for each in sections[1:] if each[0].kind in deleted)
    return {new for each in gone if plan.homes.keys().isdisjoint(each) for new in each}


def _want(job: Job, plan: Plan, heirs: dict[str, str], deleted: Counter[str]) -> None:
    """What has no home is wanted, unless it or its forerunner was `deleted` by an author."""
    sentences, plan.held = job.draft.ledger.sentences, deleted.copy()
    forerunners = Counter(heirs.get(kind) for kind in deleted.elements() if heirs.get(kind) != kind)
    homeless = [new for new in plan.fresh if new not in plan.homes]
    absent = {new.exhibit for new in homeless if new.mark == new.exhibit and deleted[new.kind]}
    cut = _in_deleted_sections(plan, {*forerunners, *deleted})
    for new in homeless:
        is_passage = new.mark in sentences and sentences[new.mark].key == PASSAGE
        if deleted[new.kind] > 0:
            deleted[new.kind] -= 1
            plan.removed.append(new)
        elif new in cut or new.exhibit in absent or (is_passage and not job.run.has_passages):
            continue
        elif forerunners[new.kind] > 0:
            forerunners[new.kind] -= 1
            plan.declined.append(new)
        else:
            plan.wanted.append(new)
    homes = plan.homes.items()
    plan.held.update(new.kind for new, old in homes if new.kind == old.kind and not old.is_pending)
