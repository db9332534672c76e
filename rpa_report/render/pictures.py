"""Giving a document's figures and equations their pictures, for the PDF and the browser."""

from collections.abc import Callable, Mapping

from rpa_report.document.finishing.elements import Element
from rpa_report.document.model import Image
from rpa_report.render.equations import equation_image, equation_size_pt
from rpa_report.render.markup import TEXT_HEIGHT_PT, append, by_class, picture_size_pt


def place_pictures(
    root: Element, images: Mapping[str, Image], url_of: Callable[[Image], str]
) -> None:
    """Set each figure's source and size, and typeset each equation with its number."""
    for picture in root.iterfind(".//img[@data-figure]"):
        image = images[picture.get("data-figure")]
        picture.set("src", url_of(image))
        # The height follows from the width, so that no picture can be stretched.
        picture.set("style", f"width:{picture_size_pt(image)[0]:.2f}pt")
        if picture_size_pt(image)[1] > 0.6 * TEXT_HEIGHT_PT:
            picture.getparent().classes.add("tall")
    for equation in by_class(root, "equation"):
        tex, number = equation.get("data-tex", ""), equation.get("data-number")
        source = url_of(equation_image(tex))
        alt = equation.get("data-alt") or tex
        picture = append(
            equation, "img", {"class": "formula", "src": source, "alt": alt, "data-tex": tex}
        )
        picture.set("style", f"width:{equation_size_pt(tex, bool(number))[0]:.2f}pt")
        if number:
            equation.classes.add("numbered")
            append(equation, "span", {"class": "equation-number"}, f"({number})")
