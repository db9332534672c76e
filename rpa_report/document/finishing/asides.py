"""Detail that a template writes beside its argument, to be printed in an appendix."""

from collections.abc import Callable
from itertools import chain

from lxml.html import HtmlElement
from markupsafe import Markup

from rpa_report.document.language.bibliography import Say

APPENDICES = ("model", "results", "firmness")


def aside(appendix: str, html: str = "", caller: Callable[[], str] = str) -> Markup:
    if appendix not in APPENDICES:
        raise ValueError(f"the appendices are {', '.join(APPENDICES)}, and not {appendix}")
    return Markup('<div data-aside="{}">{}{}</div>').format(appendix, html, caller())


def move_asides(body: HtmlElement, say: Say) -> None:
    """To follow the references. One that is in an appendix already stays there."""
    for number, block in enumerate(body.xpath(".//div[@data-scope]")):
        block.set("data-scope", str(number))
    outside = "not(preceding::h1[@class='appendix'] or ancestor::div[@data-aside])"
    blocks = body.xpath(f".//div[@data-aside][*][{outside}]")
    moved = [_appendix(body, name, blocks, say) for name in APPENDICES]
    places = body.xpath(".//div[@class='references']") or body.xpath("./main/*")
    for element in reversed(list(chain(*moved))) if places else ():
        places[-1].addnext(element)
    for heading, *_ in list(filter(None, moved))[1:]:
        heading.classes.add("runs-on")
    for block in body.xpath(".//div[@data-aside and not(@data-scope)]"):
        block.drop_tag()


def _appendix(
    body: HtmlElement, name: str, blocks: list[HtmlElement], say: Say
) -> list[HtmlElement]:
    """An exhibit with no heading of its own goes under that of the section that it came from."""

    def heading(tag: str, text: str, **attributes: str) -> HtmlElement:
        element = body.makeelement(tag, attributes)
        element.text = text
        return element

    parts, section = [], ""
    for block in (each for each in blocks if each.get("data-aside") == name):
        block.set("data-scope", block.xpath("string(ancestor::div[@data-scope][1]/@data-scope)"))
        origin = block.xpath("normalize-space(preceding::h2[not(ancestor::div[@data-aside])][1])")
        if block[0].tag in ("table", "figure") and origin != section:
            parts += [heading("h2", origin)] * bool(origin)
        section = "" if block.xpath(".//h2") else origin
        parts.append(block)
    title = heading("h1", say(f"heading.appendix.{name}"), **{"class": "appendix"})
    return [title, *parts] if parts else []
