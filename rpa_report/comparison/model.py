"""What a comparison finds. Every number is in the unit in which the publication prints it."""

from dataclasses import dataclass
from typing import Literal

Verdict = Literal["matches", "consistent", "differs", "not computable", "input", "garbled"]
VERDICTS: tuple[Verdict, ...] = (
    "matches",
    "consistent",
    "differs",
    "not computable",
    "input",
    "garbled",
)
AGREEING: tuple[Verdict, ...] = ("matches", "consistent")
JUDGED: tuple[Verdict, ...] = (*AGREEING, "differs")
Bound = Literal["", "<", ">"]
# A counted number has the first of these that is true of it.
Account = Literal["agrees", "upstream", "erratum", "contradiction", "unexplained"]
ACCOUNTS: tuple[Account, ...] = ("agrees", "upstream", "erratum", "contradiction", "unexplained")


@dataclass(frozen=True)
class Words:
    """Plain text in both languages. Where a file gives one language, it serves for both."""

    en: str
    fr: str

    def __getitem__(self, language: str) -> str:
        return self.fr if language == "fr" else self.en


@dataclass(frozen=True)
class Band:
    """The published values that a computed one explains: from `low` to `high`.

    Each end is the computed value moved by `printing` (half the last printed digit), by the reach
    of the inputs' rounding on that side, and by `monte_carlo` (three combined standard errors).
    For a time in whole years it starts from the time before that was made whole. For a size, the
    Monte Carlo part of the low end is taken on a logarithmic scale.
    """

    low: float
    high: float
    printing: float
    rounding_below: float
    rounding_above: float
    monte_carlo: float


@dataclass(frozen=True)
class Check:
    """One computed value and its verdict. `error` is our own Monte Carlo standard error.

    With a `bound`, `computed` is a limit that the result lies beyond, as in "> 250 years".
    """

    verdict: Verdict
    computed: float | None = None
    bound: Bound = ""
    error: float = 0.0
    band: Band | None = None


@dataclass(frozen=True)
class Correction:
    """A number that the errata change, judged with them applied.

    `erratum` names the one that moves it most, and `printed` is the number as corrected. `role` is
    how it bears on that erratum: the correction was `recovered` from it, it is itself `corrected`,
    or it is `predicted`, and so tests the correction.
    """

    erratum: str
    role: Literal["recovered", "corrected", "predicted"]
    printed: str
    check: Check
    from_upstream: bool = False


@dataclass(frozen=True)
class Width:
    """Why a band is wide: Monte Carlo error, or the rounding of `several` inputs or of one.

    With one, `key` names it, and the published number would follow from about `reproducing`.
    """

    source: Literal["monte_carlo", "several", "input"]
    key: str = ""
    printed: float = 0.0
    half_step: float = 0.0
    reproducing: float = 0.0


@dataclass(frozen=True)
class Row:
    """One published number.

    `place` is the table or section, and `title` a table's subject. `row` and `column` are set in
    tables, where `label` joins them. `printed` is the text as transcribed, `published` its value
    (None if garbled) and `decimals` its precision (negative for tens, hundreds ...). `unit` is
    "%", "ha", "m²", "mm", "cm", "g", "kg" or empty. `own` is from this project's results alone,
    and `from_upstream` is set where published upstream values change the result. `whole` is for
    counts. `accounted_for` is None for a number that is not counted, and `cause` is the root
    cause of one that does not agree outright, where that has a name.
    """

    id: str
    place: Words
    title: Words | None
    label: Words
    row: Words | None
    column: Words | None
    result: str
    printed: str
    published: float | None
    bound: Bound
    decimals: int
    unit: str
    own: Check
    from_upstream: Check | None
    note: Words | None
    advice: bool
    whole: bool = False
    corrected: Correction | None = None
    accounted_for: Account | None = None
    cause: Words | None = None
    width: Width | None = None

    @property
    def computed(self) -> float | None:
        return self.own.computed

    @property
    def verdict(self) -> Verdict:
        return self.own.verdict

    @property
    def upstream_verdict(self) -> Verdict:
        """The verdict when each step starts from the published results before it."""
        return (self.from_upstream or self.own).verdict

    @property
    def agrees_with_errata(self) -> bool:
        """With the errata alone: published upstream values would not be a test of them."""
        if self.corrected is None:
            return self.verdict in AGREEING
        return self.corrected.check.verdict in AGREEING and not self.corrected.from_upstream


@dataclass(frozen=True)
class CrossCheck:
    """One printed number against the range, in its unit, that other printed numbers allow it."""

    id: str
    formula: str
    low: float
    high: float
    fails: bool
    relies_on: tuple[str, ...] = ()


@dataclass(frozen=True)
class Contradiction:
    """Statements of one publication that are said not to hold together, and the checks of that."""

    places: tuple[Words, ...]
    text: Words
    checks: tuple[CrossCheck, ...] = ()
    cause: Words | None = None


@dataclass(frozen=True)
class Erratum:
    """`inputs` has each corrected key of the species file, as printed and as corrected."""

    name: str
    cause: Words
    evidence: Words
    inputs: tuple[tuple[str, str, str], ...] = ()
    recovered_from: tuple[str, ...] = ()


@dataclass(frozen=True)
class RootCause:
    """Numbers that differ for one reason. With no `cause`, they share only their account."""

    cause: Words | None
    rows: tuple[Row, ...]


@dataclass(frozen=True)
class MainPoint:
    """A main point of the published advice. It may depart from ours, though inside its band.

    Where a conclusion is reversed, `reversal` has the publication's and then ours.
    """

    id: str
    departs: bool
    reversal: tuple[Words, Words] | None = None


@dataclass(frozen=True)
class Counts:
    """How many rows have each verdict."""

    by_verdict: dict[Verdict, int]

    @property
    def total(self) -> int:
        return sum(self.by_verdict.values())

    @property
    def agreeing(self) -> int:
        return sum(self.by_verdict[verdict] for verdict in AGREEING)

    @property
    def computable(self) -> int:
        return self.agreeing + self.by_verdict["differs"]

    @property
    def share_agreeing(self) -> float | None:
        return self.agreeing / self.computable if self.computable else None


@dataclass(frozen=True)
class Comparison:
    """A publication against one run. `upstream` lists the rows that later steps restart from."""

    name: str
    publication: Words | None
    seed: int
    rows: tuple[Row, ...]
    contradictions: tuple[Contradiction, ...]
    upstream: tuple[str, ...]
    errata: tuple[Erratum, ...] = ()
    main_points: tuple[MainPoint, ...] = ()

    @property
    def accounts(self) -> dict[Account, int]:
        """How many of the counted numbers are accounted for in each way."""
        found = [row.accounted_for for row in self.rows]
        return {account: found.count(account) for account in ACCOUNTS}

    @property
    def counted(self) -> int:
        return sum(self.accounts.values())

    @property
    def accounted(self) -> int:
        return self.counted - self.accounts["unexplained"]

    @property
    def root_causes(self) -> tuple[RootCause, ...]:
        """Every counted number that does not agree outright, once. The largest cause is first."""
        groups: dict[Words | Account, list[Row]] = {}
        for row in self.rows:
            if row.accounted_for and row.accounted_for != "agrees":
                groups.setdefault(row.cause or row.accounted_for, []).append(row)
        largest_first = sorted(groups.values(), key=len, reverse=True)
        return tuple(RootCause(rows[0].cause, tuple(rows)) for rows in largest_first)

    @property
    def counts(self) -> Counts:
        return _counts([row.verdict for row in self.rows])

    @property
    def upstream_counts(self) -> Counts:
        return _counts([row.upstream_verdict for row in self.rows])

    @property
    def advice_differences(self) -> tuple[Row, ...]:
        departing = {point.id for point in self.main_points if point.departs}
        return tuple(
            row
            for row in self.rows
            if (row.advice and row.verdict == "differs")
            or (row.id in departing and row.verdict == "consistent")
        )

    def by_place(self) -> dict[Words, list[Row]]:
        """Rows by table or section, in the file's order."""
        places: dict[Words, list[Row]] = {}
        for row in self.rows:
            places.setdefault(row.place, []).append(row)
        return places


def _counts(verdicts: list[Verdict]) -> Counts:
    return Counts({verdict: verdicts.count(verdict) for verdict in VERDICTS})
