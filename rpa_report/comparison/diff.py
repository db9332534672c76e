"""Which numbers moved between two runs, and which by more than noise."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from rpa_report.engine.values import STANDARD_ERRORS

Kind = Literal["moved", "noise", "added", "removed"]


@dataclass(frozen=True)
class Change:
    """`noise` is the standard error of the difference; zero for a figure that is not simulated."""

    name: str
    before: float | None
    after: float | None
    kind: Kind
    noise: float = 0.0

    @property
    def relative(self) -> float | None:
        if self.before and self.after is not None:
            return (self.after - self.before) / abs(self.before)
        return None


def changes_between(
    before: Mapping[str, float | None],
    after: Mapping[str, float | None],
    errors_before: Mapping[str, float],
    errors_after: Mapping[str, float],
) -> list[Change]:
    """Every result that is not the same in both. Gaining or losing a value is a move."""
    changes = []
    for name in sorted(before.keys() | after.keys()):
        old, new = before.get(name), after.get(name)
        if name not in before or name not in after:
            changes.append(Change(name, old, new, "added" if name in after else "removed"))
        elif old is None or new is None:
            changes += [Change(name, old, new, "moved")] * (old != new)
        elif not math.isclose(old, new, rel_tol=1e-9, abs_tol=1e-12):
            noise = math.hypot(errors_before.get(name, 0), errors_after.get(name, 0))
            beyond = abs(new - old) > STANDARD_ERRORS * noise
            changes.append(Change(name, old, new, "moved" if beyond else "noise", noise))
    return changes
