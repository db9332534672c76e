"""The errors that a user is meant to read."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

# The keys and list positions that lead to a place in a file.
Location = tuple[str | int, ...]


@dataclass(frozen=True)
class Problem:
    """One fault in a user's input: where it is, what is wrong and a likely fix."""

    message: str
    file: str | None = None
    line: int | None = None
    key: str | None = None
    fix: str | None = None

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.file and self.line else self.file
        text = ": ".join(part for part in (place, self.key, self.message) if part)
        return f"{text}\n  Fix: {self.fix}" if self.fix else text


class InputError(Exception):
    """Input that cannot be used. The command line exits with status 2."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(str(problem) for problem in self.problems)


@contextmanager
def collecting(problems: list[Problem]) -> Iterator[None]:
    """Add a step's problems to the list and go on, so that an author sees them all together."""
    try:
        yield
    except InputError as error:
        problems.extend(error.problems)


class SetupError(Exception):
    """Something that this machine lacks, such as Pango. The command line exits with status 1."""
