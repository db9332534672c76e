"""Repeatable random numbers."""

import hashlib
import zlib
from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True)
class Streams:
    """A tree of independent random streams.

    A stream depends only on the seed and its name, so scenarios that use one name share their
    random numbers, and no result depends on what else was computed, or in what order.
    """

    seed: int
    path: tuple[int, ...] = ()

    def named(self, *names: str | int) -> "Streams":
        return Streams(self.seed, (*self.path, *(zlib.crc32(str(n).encode()) for n in names)))

    def rng(self) -> np.random.Generator:
        return np.random.default_rng(np.random.SeedSequence(self.seed, spawn_key=self.path))

    def key(self) -> np.uint64:
        """For the kernel, which makes its own random numbers from it."""
        digest = hashlib.blake2b(repr((self.seed, self.path)).encode(), digest_size=8).digest()
        return np.uint64(int.from_bytes(digest))
