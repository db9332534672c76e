"""Random numbers that depend only on a key and a count, and the arithmetic that they need."""

import numpy as np
from numpy import float32 as f32
from numpy import int32, uint32, uint64

from rpa_report.compiling import inlined, part
from rpa_report.engine.values import Array

ABREAST = 256  # trajectories that move together
SPARE_NUMBERS = 65536
_EXACT_BELOW = f32(3)  # past this variance a normal draw, corrected for skew, serves
_MOST_EXACT = 16  # one draw in ten million is higher, at that variance


@inlined
def scrambled(key: uint64, count: int) -> uint64:
    """The `count`th number of SplitMix64 (Steele et al. 2014), which is also a new key."""
    bits = key + uint64(count + 1) * uint64(0x9E3779B97F4A7C15)
    bits = (bits ^ (bits >> uint64(30))) * uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> uint64(27))) * uint64(0x94D049BB133111EB)
    return bits ^ (bits >> uint64(31))


@inlined
def uniform(key: uint64, count: int) -> f32:
    """Between 0 and 1, by the finaliser of MurmurHash3, whose 32 bits suit vector instructions."""
    bits = uint32(uint32(key) + uint32(count) * uint32(0x9E3779B9))
    bits = uint32((bits ^ (bits >> uint32(16))) * uint32(0x85EBCA6B))
    bits = uint32(uint32(bits ^ (bits >> uint32(13))) * uint32(0xC2B2AE35))
    return (f32(int32(uint32(bits ^ (bits >> uint32(16))) >> uint32(9))) + f32(0.5)) * f32(2**-23)


@inlined
def place_in(size: int, key: uint64, first: int) -> np.int64:
    """A random place from which to read a pool of that size, which ends with its beginning."""
    return (np.int64(key >> uint64(32)) + first) % (size - ABREAST)


@inlined
def exp(x: f32) -> f32:
    """To single precision. The C library's would take one trajectory at a time."""
    x = min(max(f32(x), f32(-80)), f32(80))
    twos = np.rint(x * f32(1.442695))
    x = x - twos * f32(0.693359375) + twos * f32(2.1219444e-4)
    series = f32(1 / 6) + x * (f32(1 / 24) + x * (f32(1 / 120) + x * f32(1 / 720)))
    series = f32(1) + x * (f32(1) + x * (f32(1 / 2) + x * series))
    return series * int32((int32(twos) + 127) << 23).view(f32)


@inlined
def log(x: f32) -> f32:
    bits = f32(x).view(int32)
    twos = int32(bits - 0x3F3504F3) >> 23  # leaves a number from √½ to √2
    near_one = int32(bits - (twos << 23)).view(f32)
    ratio = (near_one - f32(1)) / (near_one + f32(1))
    return f32(int32(twos)) * f32(0.6931472) + f32(2) * ratio * _atanh_over(ratio)


@inlined
def _atanh_over(x: f32) -> f32:
    """atanh(x) / x, for x up to a third."""
    x = x * x
    return f32(1) + x * (f32(1 / 3) + x * (f32(1 / 5) + x * (f32(1 / 7) + x * f32(1 / 9))))


@part
def round_at_random(numbers: Array, key: uint64) -> None:
    """Up or down, with no change on average."""
    for t in range(ABREAST):
        whole = np.floor(numbers[t])
        numbers[t] = whole + f32(uniform(key, t) < numbers[t] - whole)


@part
def draw_whole(drawn: Array, numbers: Array, chance: Array, normal: Array, key: uint64) -> None:
    """Binomial draws among `numbers`. Where `chance` is negative, Poisson ones of that mean."""
    scores, few = normal[place_in(len(normal), key, 0) :], False
    for t in range(ABREAST):
        rarer, mean = _rarer_outcome(numbers[t], chance[t])
        variance, score = mean * (f32(1) - rarer), scores[t]
        few |= bool((variance < _EXACT_BELOW) & (mean > 0))
        # Cornish and Fisher. Rounding adds a twelfth to the variance, and skew up to an eighteenth.
        skew = (score * score - f32(1)) * (f32(1) - f32(2) * rarer) * f32(1 / 6)
        count = np.rint(mean + np.sqrt(max(variance - f32(0.11), f32(0))) * score + skew)
        drawn[t] = max(count, f32(0)) if variance >= _EXACT_BELOW else f32(0)
    for t in range(ABREAST if few else 0):
        rarer, mean = _rarer_outcome(numbers[t], chance[t])
        exact = _by_inversion(rarer, mean, uniform(key, t))
        drawn[t] += exact if mean * (f32(1) - rarer) < _EXACT_BELOW else f32(0)
    for t in range(ABREAST):
        count = drawn[t] if chance[t] < 0 else min(drawn[t], numbers[t])
        drawn[t] = numbers[t] - count if chance[t] > f32(0.5) else count


@inlined
def _rarer_outcome(number: f32, chance: f32) -> tuple[f32, f32]:
    """Its chance and its mean count. A Poisson draw is a binomial one whose chance tends to 0."""
    rarer = max(min(chance, f32(1) - chance), f32(0))
    return rarer, number if chance < 0 else number * rarer


@inlined
def _by_inversion(chance: f32, mean: f32, luck: f32) -> f32:
    scale, odds = f32(1) / (f32(2) - chance), f32(1) / (f32(1) - chance)
    mean, count = min(mean, f32(8)), f32(0)
    share = exp(f32(-2) * mean * scale * _atanh_over(chance * scale))  # (1 − chance)^number
    for so_far in range(_MOST_EXACT):
        luck -= share
        count += f32(luck > 0)
        share *= max(mean - chance * f32(so_far), f32(0)) * odds * f32(1 / (so_far + 1))
        share = max(share, f32(1e-20))  # clear of slow subnormal numbers
    return count
