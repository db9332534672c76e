"""Matplotlib's SVG, made small and quick for WeasyPrint to draw."""

import re

from lxml import etree

from rpa_report.render.drawing.lettering import FAMILY

_SVG = "{http://www.w3.org/2000/svg}"
_HREF = "{http://www.w3.org/1999/xlink}href"
_DECIMAL = re.compile(r"-?\d+\.\d{3,}")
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
            family = f"'{FAMILY}', Arial, sans-serif"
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
    outlines = {}
    for path in root.findall(f".//{_SVG}defs/{_SVG}path"):
        outlines[f"#{path.get('id')}"] = _relative(path.get("d"))
        path.getparent().remove(path)
    for use in list(root.iter(f"{_SVG}use")):
        (x, y), outline = outlines[use.get(_HREF)]
        steps = f"M{float(use.get('x')) + x:.2f} {float(use.get('y')) + y:.2f}{outline}"
        style, previous = use.get("style"), use.getprevious()
        if previous is not None and previous.get("style") == style and previous.get("d"):
            previous.set("d", previous.get("d") + steps)
            use.getparent().remove(use)
        else:
            use.getparent().replace(use, etree.Element(f"{_SVG}path", d=steps, style=style))
    for definitions in root.findall(f".//{_SVG}defs"):
        if not len(definitions):
            definitions.getparent().remove(definitions)


def _relative(outline: str) -> tuple[tuple[float, float], str]:
    """Where a marker's outline starts, and the rest of it in steps that can follow any start."""
    commands = [
        (letter, [float(number) for number in numbers.split()])
        for letter, numbers in re.findall(r"([MLCz])([^MLCz]*)", outline)
    ]
    x, y = pen = commands[0][1]
    steps = ""
    for letter, numbers in commands[1:]:
        moves = (f"{round(n - pen[i % 2], 2) + 0.0:g}" for i, n in enumerate(numbers))
        steps += letter.lower() + " ".join(moves)
        pen = numbers[-2:]
    return (x, y), steps
