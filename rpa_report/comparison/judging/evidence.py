"""One run and the reach of rounding around it, against which a published number is judged."""

import math
from dataclasses import dataclass, field
from functools import cached_property

from rpa_report.comparison.judging.counterparts import Counterpart
from rpa_report.comparison.judging.verdicts import band_around, judge
from rpa_report.comparison.model import Check
from rpa_report.comparison.reruns.readings import Reach, Reading
from rpa_report.comparison.stated.formula import keeps_whole, moves, names_in
from rpa_report.comparison.stated.printed import Printed

_HALF_A_YEAR = 0.5
_SIZES = ("count", "ha", "m2")


@dataclass(frozen=True)
class Evidence:
    """With `measured_at`, the reach was found around that run and not around this one."""

    run: Reading
    reach: Reach = field(default_factory=Reach)
    measured_at: Reading | None = None

    def check(self, number: Printed | None, counterpart: Counterpart) -> Check:
        formula, scale, run = counterpart.formula, counterpart.scale, self.run
        computed = run.value_of(formula) * scale
        bound = run.bounds.get(formula, "") if isinstance(formula, str) else ""
        # A summary of results that lie beyond their limits has no known value.
        if math.isnan(computed) or (not bound and run.bounds.keys() & names_in(formula)):
            return Check("differs")
        error = run.error_of(formula, run.errors) * scale
        if number is None:
            return Check("garbled", computed, bound, error)
        band = band_around(
            run.value_of(formula, smooth=True) * scale,
            number,
            self._shifts(counterpart),
            math.hypot(error, run.error_of(formula, self._their_errors) * scale),
            self._whole_years(counterpart),
            counterpart.measure in _SIZES,
        )
        return judge(number, computed, bound, band, error)

    def changes(self, counterpart: Counterpart, before: "Evidence") -> bool:
        """Whether the result is not what it was `before`, other than as a copy of a given value."""
        formula = counterpart.formula
        old, new = (each.run.value_of(formula, smooth=True) for each in (before, self))
        if math.isnan(old) and math.isnan(new):
            return False
        return not (_same(old, new) or self.copied(counterpart))

    def copied(self, counterpart: Counterpart) -> str | None:
        """The name of the given value of which the result is only a copy."""
        value = self.run.value_of(counterpart.formula)
        return next((name for name, given in self.run.given.items() if _same(value, given)), None)

    @cached_property
    def _their_errors(self) -> dict[str, float]:
        """A publication's error does not depend on our seed, so it is taken, where it can be,
        from the run at the centre of the corners. That run is also never steered towards
        extinction, which would make it far more precise than a publication's."""
        fixed, own = self.reach.centre.their_errors, self.run.their_errors
        names = (own.keys() & fixed.keys()) - self.run.of_runs - self.run.times.keys()
        return own | {name: fixed[name] for name in names}

    def _shifts(self, counterpart: Counterpart) -> list[float]:
        formula, scale = counterpart.formula, counterpart.scale
        here, there = (
            abs(run.value_of(formula)) for run in (self.run, self.measured_at or self.run)
        )
        # A borrowed reach shrinks with the value and never grows, so it errs towards `differs`.
        scale *= here / there if here < there else 1
        return [shift * scale for shift in self.reach.shifts(formula)]

    def _whole_years(self, counterpart: Counterpart) -> float:
        """What the rounding of each time to a whole year adds to that of the printed figure."""
        formula, terms = counterpart.formula, self.run.terms_for(counterpart.formula, smooth=True)
        times = (self.run.times.keys() & terms.keys()) - self.run.given_to(formula).keys()
        if not times:
            return 0.0
        reach = sum(map(abs, moves(formula, terms, dict.fromkeys(times, _HALF_A_YEAR))))
        # A whole number of years loses nothing more by being printed as one.
        return max(reach - _HALF_A_YEAR * keeps_whole(formula, times), 0) * counterpart.scale


def _same(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=1e-9)
