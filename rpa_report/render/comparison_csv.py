"""comparison.csv."""

import csv
import io
import re

from rpa_report.comparison.model import Comparison
from rpa_report.document.comparison.sheet import comparison_sheet
from rpa_report.render.spreadsheets import csv_bytes

CSV_FILE = "comparison.csv"
_GUARDED_NEGATIVE = re.compile(r"'-\d[\d .]*%?")


def comparison_csv(comparison: Comparison) -> bytes:
    """Text that a spreadsheet would run is made inert. A printed -0.010 is text, to keep its last
    zero, but is no formula, so it needs no guard."""
    sheet = comparison_sheet(comparison)
    rows = list(csv.reader(io.StringIO(csv_bytes(sheet, "en").decode("utf-8-sig"), newline="")))
    for printed in map(sheet.columns.index, ("printed", "erratum_printed")):
        for row in rows:
            if _GUARDED_NEGATIVE.fullmatch(row[printed]):
                row[printed] = row[printed][1:]
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue().encode("utf-8-sig")
