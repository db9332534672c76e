"""Matplotlib's SVG, made small and quick for WeasyPrint to draw."""

import re

from lxml import etree

from rpa_report.render.fonts import FALLBACK_FAMILY, FAMILY

_SVG = "{http://www.w3.org/2000/svg}"
_HREF = "{http://www.w3.org/1999/xlink}href"
_DECIMAL = re.compile(r"-?\d+\.\d{3,}")
_PAIR = re.compile(r"(-?[\d.]+) (-?[\d.]+)")
_FONT_FAMILY = re.compile(r"'Liberation Sans'[^;]*")


def compact_svg(source: bytes) -> bytes:
    parser = etree.XMLParser(remove_blank_text=True, remove_comments=True, resolve_entities=False)
    root = etree.fromstring(source, parser)
    for element in root.iter():
        if element.tag == f"{_SVG}g":
            element.attrib.pop("id", None)  # they would clash between the figures of one page
        for name in ("d", "x", "y", "transform"):
            if value := element.get(name):
                element.set(name, " ".join(_DECIMAL.sub(_rounded, value).split()))
        if element.tag == f"{_SVG}text":
            family = f"'{FAMILY}', Arial, '{FALLBACK_FAMILY}', sans-serif"
            element.set("style", _FONT_FAMILY.sub(family, element.get("style")))
    for group in list(root.iter(f"{_SVG}g")):
        if not group.attrib:
            group.tag = "plain"
    etree.strip_tags(root, "plain")
    # Matplotlib's style sheet applies to `*`, which would reach a whole page that inlines this.
    etree.strip_elements(root, f"{_SVG}style", f"{_SVG}metadata")
    _merge_markers(root)
    root.set("stroke-linejoin", "round")
    etree.cleanup_namespaces(root)
    return etree.tostring(root, encoding="utf-8")


def _rounded(number: re.Match[str]) -> str:
    return f"{round(float(number[0]), 2) + 0.0:g}"


def _merge_markers(root: etree._Element) -> None:
    """Turn each run of like markers into one path: WeasyPrint is slow with many `use` elements."""
    outlines = {f"#{p.get('id')}": p.get("d") for p in root.iterfind(f".//{_SVG}defs/{_SVG}path")}
    for use in list(root.iter(f"{_SVG}use")):
        steps = _moved(outlines[use.get(_HREF)], float(use.get("x")), float(use.get("y")))
        style = use.get("style")
        previous = next(use.itersiblings(f"{_SVG}path", preceding=True), None)
        if previous is not None and previous.get("style") == style:
            previous.attrib["d"] += steps
            use.getparent().remove(use)
        else:
            use.getparent().replace(use, etree.Element(f"{_SVG}path", d=steps, style=style))
    for definitions in root.findall(f".//{_SVG}defs[{_SVG}path]"):
        definitions.getparent().remove(definitions)


def _moved(outline: str, x: float, y: float) -> str:
    return _PAIR.sub(lambda at: f"{float(at[1]) + x:.5g} {float(at[2]) + y:.5g}", outline)
