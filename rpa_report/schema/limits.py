"""Sizes past which a species file is refused. Each is well above real use."""

MAX_STAGES = 250
MAX_YEARS = 1000
MAX_REPLICATES = 1_000_000
MAX_DRAWS = 100_000
MAX_RUNS = 100
MAX_POPULATIONS = 100
MAX_ENSEMBLE_MEMBERS = 1000
MAX_SCENARIOS = 30
MAX_ABUNDANCE = 10**12
MAX_TRAJECTORY_YEARS = 2 * 10**9


def check_work(trajectories: int, years: int, keys: str) -> None:
    """Each of these may be within its own limit, and their product still take hours."""
    if trajectories * years > MAX_TRAJECTORY_YEARS:
        raise ValueError(
            f"{keys} × years is {trajectories * years:,}, and the limit is "
            f"{MAX_TRAJECTORY_YEARS:,}\nUse fewer trajectories or fewer years."
        )
