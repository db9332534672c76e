"""An author's Markdown, as HTML. It can name results, works, tables and figures, and no more."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import PurePosixPath
from urllib.parse import unquote

import lxml.html
from lxml.html import HtmlElement
from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markupsafe import Markup, escape

from rpa_report.document.author.files import Passage
from rpa_report.document.language.links import citation, cross_reference, label_markup
from rpa_report.document.language.numbers import NO_BREAK
from rpa_report.document.language.wording import french_spacing
from rpa_report.errors import InputError, Problem
from rpa_report.suggestions import nearest

_RESULT = re.compile(r"\{\{\s*(-?)([A-Za-z0-9_][A-Za-z0-9_.]*)(?:\s*:\s*([0-9]))?\s*\}\}")
_KEY = r"@(\w(?:[\w:-]*\w)?)"
_BRACKETED = re.compile(rf"\[{_KEY}(?:\s*;\s*{_KEY})*\]")
_NARRATIVE = re.compile(_KEY)
_CAPTION = re.compile(r"(?:Table|Tableau)\s*:\s*")
_TABLE_ID = re.compile(r"\s*\{#(table-[\w-]+)\}\s*$")


@dataclass(frozen=True)
class Names:
    """How a passage's names are looked up. Each raises InputError for one that is unknown.

    `result` takes a name, whether to reverse its sign, and its decimals. `image` takes a file and
    returns the name by which the document knows it.
    """

    result: Callable[[str, bool, int | None], str]
    image: Callable[[str], str]
    works: tuple[str, ...]


def inline_markdown(text: str) -> Markup:
    """A title, in which asterisks give italics and all else is as typed."""
    return Markup(re.sub(r"\*(\S(?:[^*]*\S)?)\*", r"<i>\1</i>", str(escape(text))))


def render_passage(passage: Passage, names: Names, heading_level: int) -> Markup:
    """The passage's top headings get `heading_level`."""
    problems: list[Problem] = []

    def attempt(typed: str, look_up: Callable[..., str], *arguments: object) -> str:
        try:
            return look_up(*arguments)
        except InputError as error:
            line = passage.markdown[: max(passage.markdown.find(typed), 0)].count("\n") + 1
            problems.extend(
                Problem(p.message, str(passage.path), line, fix=p.fix) for p in error.problems
            )
            return ""

    def names_rule(state: StateInline, silent: bool) -> bool:
        text, at = state.src[: state.posMax], state.pos
        html: str
        if match := _RESULT.match(text, at):
            decimals = int(match[3]) if match[3] else None
            html = escape(attempt(match[0], names.result, match[2], bool(match[1]), decimals))
        elif match := _BRACKETED.match(text, at):
            html = attempt(match[0], _bracketed, re.findall(_KEY, match[0]), names)
        elif (match := _NARRATIVE.match(text, at)) and match[1] in names.works:
            if text[at - 1 : at].isalnum():
                return False
            html = citation([match[1]], narrative=True)
        else:
            return False
        if not silent:
            state.push("html_inline", "", 0).content = str(html)
        state.pos = match.end()
        return True

    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    parser.inline.ruler.before("link", "names", names_rule)
    # An image's description becomes its caption, with its markup.
    parser.add_render_rule(
        "image",
        lambda self, tokens, index, options, env: Markup(
            '<span data-file="{}" data-alt="{}">{}</span>'
        ).format(
            unquote(tokens[index].attrGet("src")),
            tokens[index].attrGet("title") or "",
            Markup(self.renderInline(tokens[index].children or [], options, env)),
        ),
    )
    root = lxml.html.fragment_fromstring(parser.render(passage.markdown), create_parent="div")
    for span in root.xpath(".//span[@data-file]"):
        file = span.get("data-file")
        _as_figure(span, file, attempt(file, names.image, file))
    for table in root.iter("table"):
        _caption_table(table)
    _tidy(root, heading_level, passage.language)
    if problems:
        raise InputError(*dict.fromkeys(problems))
    root.set("data-file", str(passage.path))
    return Markup(lxml.html.tostring(root, encoding="unicode"))


def _bracketed(keys: list[str], names: Names) -> str:
    if len(keys) == 1 and keys[0].startswith(("table-", "figure-", "eq-")):
        return cross_reference(keys[0])
    for key in keys:
        if key not in names.works:
            close = nearest(key, names.works)
            fix = f"Did you mean {close}?" if close else "Add it to references.bib."
            raise InputError(Problem(f"no reference has the key '{key}'", fix=fix))
    return citation(keys)


def _as_figure(span: HtmlElement, file: str, image_name: str) -> None:
    stem = re.sub(r"[^\w-]", "-", PurePosixPath(file).stem.partition(".")[0])
    paragraph = next(span.iterancestors("p", "table", "ul", "ol", "h1", "h2", "h3", "h4"), span)
    figure = lxml.html.Element("figure", id=f"figure-{stem}")
    alt = span.get("data-alt") or span.text_content().strip() or stem
    figure.append(lxml.html.Element("img", {"data-figure": image_name, "alt": alt}))
    caption = lxml.html.Element("figcaption")
    _fill_caption(caption, span)
    figure.append(caption)
    paragraph.addnext(figure)
    span.drop_tree()
    if paragraph.tag == "p" and not paragraph.text_content().strip() and not len(paragraph):
        paragraph.drop_tree()


def _fill_caption(caption: HtmlElement, words: HtmlElement) -> None:
    label = lxml.html.fragment_fromstring(label_markup())
    label.tail = ". " + (words.text or "")
    caption.extend([label, *words])


def _caption_table(table: HtmlElement) -> None:
    """A paragraph above that starts with `Table:` is the caption, and may end in {#table-id}."""
    for cell in table.iter("th"):
        cell.set("scope", "col")
    for cell in table.iter("td", "th"):
        if "right" in cell.attrib.pop("style", ""):
            cell.set("class", "number")
    table.set("class", "small")
    above = table.getprevious()
    if above is None or above.tag != "p" or not (lead := _CAPTION.match(above.text or "")):
        return
    above.text = above.text[lead.end() :]
    holder, slot = (above[-1], "tail") if len(above) else (above, "text")
    if named := _TABLE_ID.search(getattr(holder, slot) or ""):
        table.set("id", named[1])
        setattr(holder, slot, getattr(holder, slot)[: named.start()])
    caption = lxml.html.Element("caption")
    _fill_caption(caption, above)
    table.insert(0, caption)
    above.drop_tree()


def _tidy(root: HtmlElement, heading_level: int, language: str) -> None:
    headings = root.xpath(".//h1|.//h2|.//h3|.//h4|.//h5|.//h6")
    depths = sorted({heading.tag for heading in headings})
    for heading in headings:
        heading.tag = f"h{min(heading_level + depths.index(heading.tag), 4)}"
    for block in root.iter("pre"):
        block.tag = "p"
    for element in root.iter():
        for slot in ("text", "tail"):
            if text := getattr(element, slot):
                text = re.sub(r"(?<=\d) (?=(?:ha|mm|cm|km|m²|kg|g)\b)", NO_BREAK, text)
                setattr(element, slot, french_spacing(text) if language == "fr" else text)
