"""Letting text flow past a figure or table that does not fit at the foot of a page.

CSS page floats would do this, but WeasyPrint has none. So the blocks of the main text are put
in a new order as each page is made, and only a page that changes is laid out again.
"""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import accumulate, dropwhile, takewhile
from xml.etree.ElementTree import Element

# As shares of a page's height.
_WORTH_FILLING = 0.18
_WORTH_SPLITTING = 0.23  # a short table, when nothing else is left to fill the page
_MOST_GIVEN_UP = 0.2  # to keep a paragraph from running on above a float that needs the whole page
_MOST_ROWS_WHOLE = 12
_HEADINGS = ("h1", "h2", "h3", "h4")


@dataclass(frozen=True)
class PageEnd:
    """Where a page stopped: before the first block that is not wholly on it, or within it."""

    index: int
    within: bool
    room: float  # the share of the page below the blocks that are whole

    def leaves(self, share: float) -> bool:
        return not self.within and self.room > share


class Floats:
    """The order of a text's blocks. Figures stay in order among themselves, as do tables."""

    def __init__(self, blocks: list[Element]) -> None:
        self.blocks = blocks
        self.splittable: set[Element] = set()  # short tables that may break after all
        self._put_off: set[Element] = set()
        # A heading keeps a float that is all there is to its section.
        self._fixed = {block for block in blocks if "appendix" in _classes(block)}
        text = [index for index, block in enumerate(blocks) if not _kind(block)]
        for index, following in zip(text, [*text[1:], len(blocks)], strict=False):
            ends = following == len(blocks) or blocks[following].tag in _HEADINGS
            if blocks[index].tag in _HEADINGS and following > index + 1 and ends:
                self._fixed.add(blocks[index])
        self._fixed |= {b for b in blocks if _kind(b) and len(b) and b[0].tag in _HEADINGS}
        # A table with no number cannot be found from the text.
        unnumbered = (
            b
            for b in blocks
            if b.find("table/caption/span[@class='caption-label named']") is not None
        )
        self._fixed.update(unnumbered)

    def fill_page(self, lay_out: Callable[[list[Element]], PageEnd]) -> None:
        """Settle the next page. `lay_out` makes it from blocks in a given order."""
        before = trial = self.blocks
        end, held = lay_out(trial), set[Element]()
        while end.leaves(_WORTH_FILLING) and (
            blocked := self._held_back(trial[end.index :]) - held
        ):
            held |= blocked
            end = lay_out(trial := _last_in_their_sections(before, held))
        if end.leaves(_WORTH_SPLITTING):
            ahead = [b for b in trial[end.index :] if b.tag not in _HEADINGS][:1]
            tables = [b for b in before if _kind(b) == "table" and (b in held or b in ahead)]
            if tables and _may_split(tables[0]):
                self.splittable.add(tables[0])
                held.discard(tables[0])
                end = lay_out(trial := _last_in_their_sections(before, held))
        if held:
            self._put_back(held, trial, end, lay_out)

    def _put_back(
        self,
        held: set[Element],
        trial: list[Element],
        end: PageEnd,
        lay_out: Callable[[list[Element]], PageEnd],
    ) -> None:
        """Put the floats that the page's text has passed at the head of what follows it."""
        stop, ahead = end.index, trial[end.index : end.index + 1]
        if ahead and ahead[0] in held:  # the section's text has run out, and they come next
            self.blocks = trial
            self._put_off.update(held)
            return
        passed = self.blocks[: self.blocks.index(ahead[0]) if ahead else None]
        waiting = [block for block in passed if block in held]
        whole_page = any(b in self._put_off or _needs_a_page(b) for b in waiting[:1])
        if stands := end.within and not (whole_page and end.room < _MOST_GIVEN_UP):
            stop += 1  # the paragraph finishes above the floats, with its equations
            while stop < len(trial) and "equation" in _classes(trial[stop]):
                stop += 1
        elif end.within:
            while stop and trial[stop - 1].tag in _HEADINGS:
                stop -= 1
        elif ahead:  # the page stands unless the kind of break after it may have changed
            forced = (b in self._fixed or _needs_a_page(b) for b in ahead + waiting[:1])
            stands = not any(forced)
        self.blocks = list(dict.fromkeys([*trial[:stop], *waiting, *self.blocks]))
        self._put_off.update(waiting)
        if not stands:
            lay_out(self.blocks)

    def _held_back(self, rest: list[Element]) -> set[Element]:
        """The float that heads the rest, and all of its kind to the end of its section."""
        free = rest[: next((i for i, b in enumerate(rest) if b in self._fixed), len(rest))]
        free = list(takewhile(_in_section, dropwhile(lambda b: b.tag in _HEADINGS, free)))
        kind = next(map(_kind, free), None)
        return {block for block in free if kind and _kind(block) == kind}


def _in_section(block: Element) -> bool:
    return block.tag not in _HEADINGS[:2]


def _last_in_their_sections(blocks: list[Element], held: set[Element]) -> list[Element]:
    """A float never stands in a later section than its own."""
    section = accumulate(not _in_section(block) for block in blocks)
    places = {block: (number, block in held) for block, number in zip(blocks, section, strict=True)}
    return sorted(blocks, key=lambda block: places[block])


def _classes(block: Element) -> list[str]:
    return block.get("class", "").split()


def _kind(block: Element) -> str | None:
    return "table" if "table-block" in _classes(block) else {"figure": "figure"}.get(block.tag)


def _may_split(table: Element) -> bool:
    rows = len(table.findall(".//tbody/tr"))
    return rows > _MOST_ROWS_WHOLE and "landscape-pages" not in _classes(table)


def _needs_a_page(block: Element) -> bool:
    return not {"landscape-pages", "tall"}.isdisjoint(_classes(block))
