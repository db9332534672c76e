"""The logical structure of a PDF (ISO 32000-1, section 14.7): its tree of tags."""

from dataclasses import dataclass, field
from typing import Any
from xml.etree.ElementTree import Element

import pydyf

_NAMED_AS_IN_HTML = "BlockQuote Caption Code H1 H2 H3 H4 LI P Table TBody TD TH THead TR"
_ROLES = {role.lower(): role for role in _NAMED_AS_IN_HTML.split()}
_ROLES |= {"main": "Part", "section": "Sect", "ol": "L", "ul": "L", "a": "Link"}
_ROLES |= {"figure": "Div", "figcaption": "Caption", "img": "Figure"}


@dataclass(frozen=True)
class Content:
    """A run of text or a picture, by its marked-content number on its page."""

    page: int
    number: int


@dataclass(frozen=True)
class Annotation:
    page: int
    dictionary: Any


@dataclass(eq=False)
class Tag:
    role: str
    entries: dict[str, Any] = field(default_factory=dict)
    children: list["Tag | Content | Annotation"] = field(default_factory=list)

    def add(self, child: "Tag") -> "Tag":
        self.children.append(child)
        return child

    def part(self, role: str) -> "Tag":
        """A list item's label or body, made when first asked for."""
        for child in self.children:
            if isinstance(child, Tag) and child.role == role:
                return child
        tag = Tag(role)
        self.children.insert(0 if role == "Lbl" else len(self.children), tag)
        return tag


def tag_for(element: Element, parent: Tag) -> Tag | None:
    """The tag that an HTML element stands for, or None if it only styles its content."""
    classes = element.get("class", "").split()
    role = _ROLES.get(element.tag)
    if "formula" in classes:
        role = "Formula"
    elif "equation" in classes:
        role = "P"
    elif "toc" in classes:
        role = "TOC"
    elif parent.role == "TOC":
        role = "TOCI"
    elif role is None and element.get("lang") and element.tag != "html":
        role = "Div" if element.tag == "div" else "Span"
    if role is None:
        return None
    tag = Tag(role)
    for attribute, key in (("lang", "Lang"), ("alt", "Alt")):
        if value := element.get(attribute):
            tag.entries[key] = pydyf.String(value)
    if role in ("TH", "TD"):
        attributes: dict[str, Any] = {
            key: int(span) for key in ("ColSpan", "RowSpan") if (span := element.get(key.lower()))
        }
        if role == "TH":
            attributes["Scope"] = "/Row" if "row" in element.get("scope", "") else "/Column"
        if attributes:
            tag.entries["A"] = pydyf.Dictionary({"O": "/Table", **attributes})
    elif role == "L":
        numbering = "/Decimal" if element.tag == "ol" else "/Disc"
        tag.entries["A"] = pydyf.Dictionary({"O": "/List", "ListNumbering": numbering})
    return tag


def write_structure(document: Tag, pdf: Any) -> None:
    """Add the tree to a pydyf PDF, with the index that leads from content back to its tags."""
    pages = list(pdf.page_references)
    owners: list[dict[int, bytes]] = [{} for _ in pages]
    annotation_owners: list[bytes] = []

    def write(tag: Tag, parent: Any) -> bytes:
        element = pydyf.Dictionary({"S": f"/{tag.role}", "P": parent.reference, **tag.entries})
        pdf.add_object(element)
        kids = element["K"] = pydyf.Array()
        for child in tag.children:
            if isinstance(child, Tag):
                kids.append(write(child, element))
                continue
            page = pages[child.page]
            if isinstance(child, Annotation):
                child.dictionary["StructParent"] = len(pages) + len(annotation_owners)
                annotation_owners.append(element.reference)
                target = child.dictionary.reference
                kids.append(pydyf.Dictionary({"Type": "/OBJR", "Obj": target, "Pg": page}))
                continue
            owners[child.page][child.number] = element.reference
            if element.setdefault("Pg", page) == page:
                kids.append(child.number)
            else:
                kids.append(pydyf.Dictionary({"Type": "/MCR", "Pg": page, "MCID": child.number}))
        return bytes(element.reference)

    root = pydyf.Dictionary({"Type": "/StructTreeRoot"})
    pdf.add_object(root)
    root["K"] = pydyf.Array([write(document, root)])
    by_page = [pydyf.Array([page[number] for number in range(len(page))]) for page in owners]
    entries = [item for pair in enumerate([*by_page, *annotation_owners]) for item in pair]
    index = pydyf.Dictionary({"Nums": pydyf.Array(entries)})
    pdf.add_object(index)
    root["ParentTree"] = index.reference
    root["ParentTreeNextKey"] = len(entries) // 2
    pdf.catalog["StructTreeRoot"] = root.reference
