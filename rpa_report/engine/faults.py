"""Inputs that are well formed but describe no possible population."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from rpa_report.errors import Location


@dataclass(frozen=True)
class Fault:
    """What is wrong, at which key of the population's inputs."""

    location: Location
    message: str
    fix: str | None = None


class ModelError(Exception):
    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = faults


def fault(location: Location, message: str, fix: str | None = None) -> ModelError:
    return ModelError(Fault(location, message, fix))


class Faults:
    """Gathers the faults of several steps, so that an author sees them together."""

    def __init__(self) -> None:
        self._found: list[Fault] = []

    def add(self, location: Location, message: str, fix: str | None = None) -> None:
        self._found.append(Fault(location, message, fix))

    @contextmanager
    def gather(self) -> Iterator[None]:
        try:
            yield
        except ModelError as error:
            self._found.extend(error.faults)

    def raise_any(self) -> None:
        if self._found:
            raise ModelError(*dict.fromkeys(self._found))
