"""Numbers the tables, figures and equations, and fills in the links, contents and references."""

import unicodedata
from collections import Counter
from collections.abc import Mapping
from functools import partial
from string import ascii_lowercase, ascii_uppercase

import lxml.html
from lxml.html import HtmlElement
from markupsafe import Markup

from rpa_report.document.language.bibliography import Say, Work, reference, short_authors
from rpa_report.document.language.numbers import NO_BREAK
from rpa_report.document.language.wording import bundled_wording
from rpa_report.errors import InputError, Problem
from rpa_report.suggestions import nearest


def _replace_content(element: HtmlElement, markup: Markup) -> None:
    parsed = lxml.html.fragment_fromstring(markup or "<span></span>", create_parent="div")
    element.text = parsed.text
    element[:] = list(parsed) if markup else []


def number_and_link(body: HtmlElement, language: str, say: Say) -> None:
    """An appendix numbers its own items: A1, A2 ...

    Each `data-scope` block may reuse ids. A link goes to the target in its own block, if any.
    """
    targets: dict[str, list[tuple[str, str, str]]] = {}
    counts: Counter[tuple[str, str]] = Counter()
    letters, letter = (
        iter([*ascii_uppercase, *(a + b for a in "ABCDE" for b in ascii_uppercase)]),
        "",
    )
    for element in body.iter("h1", "table", "figure", "div"):
        if element.tag == "h1":
            if "appendix" in element.classes:
                letter = next(letters)
                element.text = f"{say('appendix')} {letter}. {element.text or ''}"
            continue
        labels = element.xpath("./*/span[@class='caption-label']")
        kind = "equation" if element.tag == "div" else element.tag
        if not (labels or ("equation" in element.classes and element.get("id"))):
            continue
        counts[letter, kind] += 1
        text = number = f"{letter}{counts[letter, kind]}"
        if labels:
            text = f"{say(kind)}{NO_BREAK}{number}"
            label = Markup('{}{}<span class="caption-number">{}</span>')
            _replace_content(labels[0], label.format(say(kind), NO_BREAK, number))
        else:
            element.set("data-number", number)
        name = element.get("id") or f"{kind}-{number}"
        same = targets.setdefault(name, [])
        element.set("id", f"{name}-{len(same) + 1}" if same else name)
        same.append((_scope(element), element.get("id"), text))

    for link in body.xpath(".//a[@class='xref']"):
        name = link.get("href", "")[1:]
        if name not in targets:
            close = nearest(name, targets)
            files = link.xpath("ancestor::div/@data-file")
            fix = f"Did you mean {close}?" if close else f"It has: {', '.join(targets)}."
            message = f"this report has nothing named {name}"
            raise InputError(Problem(message, files[-1] if files else None, fix=fix))
        own = (target for target in targets[name] if target[0] == _scope(link))
        _, identifier, link.text = next(own, targets[name][0])
        link.set("href", f"#{identifier}")
        if language == "fr" and not _opens_sentence(link):
            link.text = link.text[0].lower() + link.text[1:] if NO_BREAK in link.text else link.text


def _opens_sentence(link: HtmlElement) -> bool:
    previous = link.getprevious()
    before = link.getparent().text if previous is None else previous.tail or "x"
    return not (before or "").strip() or before.rstrip().endswith((".", "?", "!"))


def _scope(element: HtmlElement) -> str:
    return str(element.xpath("string(ancestor::div[@data-scope][1]/@data-scope)"))


def fill_references(body: HtmlElement, works: Mapping[str, Work], language: str, say: Say) -> None:
    """Write each citation, and list the works cited and no others."""
    spans = body.xpath(".//span[@data-cite]")
    keys = {key for span in spans for key in span.get("data-cite").split()}
    if unknown := sorted(keys - works.keys()):
        raise InputError(Problem(f"no reference has the key '{unknown[0]}'"))
    short = {key: short_authors(works[key], language, say) for key in keys}

    def alphabetical(key: str) -> tuple[object, ...]:
        families = [_unaccented(person.family) for person in works[key].creators(language)]
        return (
            families[0],
            min(len(families), 3),
            families[1:] * (len(families) == 2),
            works[key].year,
            key,
        )

    ordered, years = sorted(keys, key=alphabetical), {}
    for key in ordered:
        twins = [k for k in ordered if (short[k], works[k].year) == (short[key], works[key].year)]
        suffix = ascii_lowercase[twins.index(key) % 26] if len(twins) > 1 else ""
        years[key] = works[key].year + suffix

    for span in spans:
        narrative = span.get("data-form") == "narrative"
        # The other abstract joins two authors in its own language.
        own = span.xpath("string(ancestor::section[@lang][1]/@lang)")[:2] or language
        names = short
        if own != language:
            joining = partial(_as_given, bundled_wording("fr" if own == "fr" else "en")["and"])
            names = {key: short_authors(works[key], own, joining) for key in keys}
        pattern = Markup(
            '<a class="cite" href="#ref-{}">{} ' + ("({})" if narrative else "{}") + "</a>"
        )
        cited = [
            pattern.format(key, names[key], years[key]) for key in span.get("data-cite").split()
        ]
        joined = Markup("; ").join(cited)
        _replace_content(span, joined if narrative else Markup("({})").format(joined))
        span.drop_tag()
    for holder in body.xpath(".//div[@class='references']"):
        entries = (
            Markup('<p class="citation" id="ref-{}">{}</p>').format(
                key, reference(works[key], years[key], language, say)
            )
            for key in ordered
        )
        _replace_content(holder, Markup("").join(entries))


def _as_given(word: str, key: str) -> str:
    return word


def _unaccented(name: str) -> str:
    return unicodedata.normalize("NFD", name).encode("ascii", "ignore").decode().lower()


def _close_heading_gaps(body: HtmlElement) -> None:
    """Raise a heading that skips a level, and drop an empty one: PDF/UA allows neither."""
    open_levels: list[str] = []
    for heading in body.xpath(".//h1|.//h2|.//h3|.//h4"):
        if not heading.text_content().strip():
            heading.drop_tree()
            continue
        open_levels = [*(level for level in open_levels if level < heading.tag), heading.tag]
        heading.tag = f"h{len(open_levels)}"


def fill_contents(body: HtmlElement) -> None:
    _close_heading_gaps(body)
    headings = body.xpath(".//h1|.//h2")
    for number, heading in enumerate(headings, start=1):
        heading.set("id", f"section-{number}")
    listed = body.xpath(".//h1|.//h2[not(preceding::h1[contains(@class, 'appendix')])]")
    for holder in body.xpath(".//ol[@class='toc']"):
        line = Markup('<li class="toc-{}"><a href="#{}">{}</a></li>')
        entries = (line.format(h.tag[1], h.get("id"), h.text_content().strip()) for h in listed)
        _replace_content(holder, Markup("").join(entries))
