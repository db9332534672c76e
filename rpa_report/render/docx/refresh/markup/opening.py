"""Opens a Word file that any editor may have saved, and reads its ledger."""

import io
import posixpath
import zipfile
import zlib
from typing import Any
from urllib.parse import unquote

import docx
from docx.opc.constants import CONTENT_TYPE
from docx.opc.part import PartFactory
from docx.parts.story import StoryPart
from lxml import etree

from rpa_report.errors import InputError, Problem
from rpa_report.render.docx.ledger import Ledger, NewerLedgerError, read_ledger

_MOST_BYTES = 1_000_000_000
NOTES = (CONTENT_TYPE.WML_FOOTNOTES, CONTENT_TYPE.WML_ENDNOTES)
_DAMAGE = (zipfile.BadZipFile, zlib.error, etree.XMLSyntaxError, EOFError, RuntimeError)

# python-docx leaves notes unparsed, and an author may move a sentence into one.
for _kind in NOTES:
    PartFactory.part_type_for.setdefault(_kind, StoryPart)


def opened(data: bytes, name: str) -> Any:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > _MOST_BYTES:
                raise InputError(Problem("is over 1 GB when unpacked", name))
            return docx.Document(_without_dead_ends(archive) or io.BytesIO(data))
    except (*_DAMAGE, KeyError, ValueError, AttributeError):
        fix = "Save it as a Word Document (.docx), not as Strict Open XML, and with no password."
        raise InputError(Problem("is not a Word file that can be read", name, fix=fix)) from None


def _without_dead_ends(archive: zipfile.ZipFile) -> io.BytesIO | None:
    """Word can leave a relationship that leads to "NULL" or to a bookmark, and python-docx then
    looks for a part of that name. As an external one, it keeps its id and is not followed.
    """
    names, mended = archive.namelist(), {}
    for name in (name for name in names if name.endswith(".rels")):
        root = etree.fromstring(archive.read(name), etree.XMLParser(resolve_entities=False))
        for link in root.iterfind("{*}Relationship"):
            target = unquote(link.get("Target", ""))
            leads_nowhere = posixpath.basename(target) == "NULL" or target.startswith("#")
            if leads_nowhere and link.get("TargetMode") != "External":
                link.set("TargetMode", "External")
                mended[name] = etree.tostring(root, xml_declaration=True, encoding="UTF-8")
    if not mended:
        return None
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as copy:
        for name in names:
            copy.writestr(name, mended.get(name) or archive.read(name))
    return buffer


def ledger_of(word: Any, name: str) -> Ledger:
    try:
        ledger = read_ledger(word)
    except NewerLedgerError:
        message = "was written by a later release of make-report"
        raise InputError(Problem(message, name, fix="Upgrade rpa_report.")) from None
    except (etree.XMLSyntaxError, ValueError, KeyError, TypeError, AttributeError):
        ledger = None
    if ledger is None or not ledger.is_whole():
        fix = (
            "Use a draft from `make-report --format docx` that has only ever been saved as .docx. "
            "Word's Document Inspector removes the record if told to remove custom XML data, "
            "and drafts from release 0.1 have none."
        )
        message = "is not one of our drafts, or has lost its record of which result each number is"
        raise InputError(Problem(message, name, fix=fix))
    return ledger
