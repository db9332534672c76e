"""Format numbers of the files that users keep."""

from rpa_report.errors import InputError, Problem


def check_format(stated: object, current: int, file: str, line: int | None = None) -> None:
    """Refuse a file with no format number, or with one that this release does not know."""
    if stated is None:
        fix = f"Add format: {current} at the top."
        raise InputError(Problem("the format number is missing", file, line, "format", fix))
    text = str(stated).strip()
    if not text.isdecimal() or not 1 <= int(text) <= current:
        newer = text.isdecimal() and int(text) > current
        raise InputError(
            Problem(
                f"format {text} is not known to this release, which reads up to format {current}",
                file,
                line,
                "format",
                "Upgrade rpa_report." if newer else f"Write format: {current}.",
            )
        )
