"""The private names of WeasyPrint that rpa_report/render/pdf/internals.py relies on."""

import ast
import inspect
import re
from importlib import import_module
from operator import attrgetter
from pathlib import Path

import pydyf
import pytest
from weasyprint import HTML

import rpa_report

ADVICE = "WeasyPrint has changed {}: adapt rpa_report/render/pdf/internals.py before upgrading"
PUBLIC = {"weasyprint", "weasyprint.text.fonts", "weasyprint.urls"}
# Each name, with the parameters that we pass or take, in order.
NAMES = {
    "formatting_structure.boxes:MarginBox": None,
    "formatting_structure.boxes:TextBox": None,
    "formatting_structure.boxes:ReplacedBox.content_box_x": "self",
    "formatting_structure.boxes:ReplacedBox.content_box_y": "self",
    "formatting_structure.boxes:TableRowGroupBox.is_header": None,
    "formatting_structure.boxes:Box.link_annotation": None,
    "layout.page:remake_page": "index context root_box html",
    "formatting_structure.boxes:Box.border_box_y": "self",
    "formatting_structure.boxes:Box.border_height": "self",
    "document:Page.paint": "self stream scale",
    "document:DocumentMetadata.include_in_pdf": "self pdf variant version conformance compress",
    "images:SVGImage.draw": "self stream concrete_width concrete_height _style",
    "images:SVGImage.get_intrinsic_size": None,
    "pdf.stream:Stream.marked": "self box tag",
    "pdf.stream:Stream.artifact": "self",
    "pdf.stream:Stream.transform": "self a b c d e f",
}


@pytest.mark.parametrize("name", NAMES)
def test_weasyprint_still_has(name):
    module, _, attribute = name.partition(":")
    try:
        found = attrgetter(attribute)(import_module(f"weasyprint.{module}"))
    except (ImportError, AttributeError):
        pytest.fail(ADVICE.format(name))
    if NAMES[name]:
        assert " ".join(inspect.signature(found).parameters) == NAMES[name], ADVICE.format(name)


def test_a_page_still_leads_to_its_boxes():
    image = "data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>"
    (page,) = HTML(string=f'<img style="position:absolute" src="{image}">').render().pages
    try:
        box = page._page_box
        while not hasattr(box, "_box"):
            box = box.children[0]
        found = box._box.element.tag, box._box.element_tag, hasattr(box._box, "replacement")
    except (AttributeError, IndexError) as error:
        pytest.fail(ADVICE.format(f"its boxes ({error})"))
    assert found == ("img", "img", True), ADVICE.format("its boxes")


def test_pages_are_still_made_one_at_a_time_from_a_place_in_the_tree(monkeypatch):
    layout, places = import_module("weasyprint.layout.page"), []
    remake_page = layout.remake_page

    def record(*arguments):
        page, place = remake_page(*arguments)
        places.append(place)
        return page, place

    monkeypatch.setattr(layout, "remake_page", record)
    HTML(string='<main><p>a</p><p style="break-before:page">b</p></main>').render()
    assert places == [{0: {0: {1: None}}}, None], ADVICE.format("how it makes pages")


def test_pydyf_still_frames_a_stream_as_expected():
    data = pydyf.Stream([b"q", "Q"]).data
    assert data.endswith(b"stream\nq\nQ\nendstream"), ADVICE.format("pydyf's streams")


def test_no_other_module_uses_private_names():
    package, users = Path(rpa_report.__file__).parent, set()
    for path in package.rglob("*.py"):
        source = path.read_text("utf-8")
        if not re.search("(import|from) (weasyprint|pydyf)", source) and path.parent.name != "pdf":
            continue
        for node in ast.walk(ast.parse(source)):
            if isinstance(node, ast.ImportFrom) and node.module.startswith("weasyprint"):
                private = node.module not in PUBLIC
            else:
                named = isinstance(node, ast.Attribute) and node.attr.startswith("_")
                private = named and ast.unparse(node.value) not in ("self", "super()")
            if private:
                users.add(path.relative_to(package).as_posix())
    assert users == {"render/pdf/internals.py"}
