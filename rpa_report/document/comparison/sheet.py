"""A comparison as the rows of comparison.csv."""

from rpa_report.comparison.model import Band, Check, Comparison, Correction
from rpa_report.document.model import Sheet

Cell = str | float | None

HEADER = (
    *("id", "source", "label", "published", "computed", "verdict", "note", "unit", "advice"),
    *("band_low", "band_high", "printing", "rounding_below", "rounding_above", "monte_carlo"),
    *("upstream_computed", "upstream_verdict", "upstream_band_low", "upstream_band_high"),
    *("printed", "result", "accounted_for", "cause", "erratum", "erratum_role", "erratum_printed"),
    *("erratum_computed", "erratum_verdict", "erratum_band_low", "erratum_band_high"),
    *("erratum_from_upstream", "band_widened_by", "input_that_reproduces"),
)


def csv_rows(comparison: Comparison, language: str = "en") -> list[list[Cell]]:
    """The header, then a row for each published number. Verdicts are in English in both."""
    rows: list[list[Cell]] = [list(HEADER)]
    for row in comparison.rows:
        again = row.from_upstream
        plain = row.published is not None and not row.bound
        rows.append(
            [
                row.id,
                row.place[language],
                row.label[language],
                row.published if plain else row.printed,
                _computed(row.own),
                row.verdict,
                row.note[language] if row.note else "",
                row.unit,
                "yes" if row.advice else "no",
                *_band(row.own.band),
                _computed(again) if again else None,
                again.verdict if again else "",
                *_band(again.band if again else None)[:2],
                row.printed,
                row.result,
                row.accounted_for or "",
                row.cause[language] if row.cause else "",
                *_correction(row.corrected),
                row.width.key or row.width.source if row.width else "",
                float(f"{row.width.reproducing:.3g}") if row.width and row.width.key else None,
            ]
        )
    return rows


def comparison_sheet(comparison: Comparison, language: str = "en") -> Sheet:
    """The same rows, ready for `render.spreadsheets.csv_bytes`."""
    rows = tuple(map(tuple, csv_rows(comparison, language)[1:]))
    caption = comparison.publication[language] if comparison.publication else comparison.name
    return Sheet("comparison", caption, HEADER, rows)


def _short(number: float) -> float:
    return float(f"{number:.10g}")


def _computed(check: Check) -> Cell:
    if check.computed is None:
        return None
    return f"{check.bound}{check.computed:g}" if check.bound else _short(check.computed)


def _band(band: Band | None) -> list[Cell]:
    if band is None:
        return [None] * 6
    parts = (band.printing, band.rounding_below, band.rounding_above, band.monte_carlo)
    return [_short(number) for number in (band.low, band.high, *parts)]


def _correction(corrected: Correction | None) -> list[Cell]:
    if corrected is None:
        return ["", "", "", None, "", None, None, ""]
    check = corrected.check
    return [
        *(corrected.erratum, corrected.role, corrected.printed),
        *(_computed(check), check.verdict, *_band(check.band)[:2]),
        "yes" if corrected.from_upstream else "no",
    ]
