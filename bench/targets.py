"""The speed targets, each with what was measured and a verdict."""

import math
from dataclasses import dataclass
from statistics import geometric_mean, linear_regression

from results import Result

SLOW_SECONDS = 0.1
LARGEST_EXPONENT = 4
BASIS_TARGETS = {
    "integers": ("Strong bases over Z", {"Singular": 5}),
    "modular": ("Bases over F_32003", {"Singular": 5, "Macaulay2": 1}),
    "rationals": ("Bases over Q", {"Singular": 2}),
}


@dataclass(frozen=True)
class Target:
    work: str
    goal: str
    measured: str
    met: bool


def times(ratio: float) -> str:
    return f"{ratio:,.0f}×" if ratio >= 10 else f"{ratio:.2g}×"


def speed_ups(results: list[Result], peer: str = "Singular") -> dict[str, float]:
    ratios = {result.case.name: result.speed_up(peer) for result in results}
    return {name: ratio for name, ratio in ratios.items() if ratio is not None}


def mean_target(work: str, results: list[Result], goal: int) -> list[Target]:
    ratios = speed_ups(results)
    if not ratios:
        return []
    mean = geometric_mean(ratios.values())
    met = mean >= goal and not any(result.wrong for result in results)
    return [Target(f"{work} ({len(ratios)})", f"geometric mean {goal}× faster", times(mean), met)]


def decomposition_targets(results: list[Result], limit: float) -> list[Target]:
    compared = [result for result in results if "Singular" in result.peers]
    slow = [r for r in compared if r.peers["Singular"].timing.seconds >= SLOW_SECONDS]
    finished = [r for r in slow if r.peers["Singular"].timing.finished]
    work = f"Cases where Singular needs {SLOW_SECONDS} s or more"
    targets = mean_target(work, slow, 10) + mean_target("Those that it finishes", finished, 3)
    if ratios := speed_ups(slow):
        worst = min(ratios, key=lambda name: ratios[name])
        measured = f"{times(ratios[worst])} as fast ({worst})"
        targets.append(
            Target("The worst of them", "at most 2× slower", measured, ratios[worst] >= 0.5)
        )
    verified = sum(result.verified for result in results)
    goal = f"solved in {limit:g} s with a 2 GB heap, and passed by `verify`"
    return [
        *targets,
        Target("Every case", goal, f"{verified} of {len(results)}", verified == len(results)),
    ]


def each_faster(work: str, results: list[Result], peer: str, goal: int) -> list[Target]:
    if not any(peer in result.peers for result in results):
        return []
    ratios = [result.speed_up(peer) for result in results]
    measured = ", ".join("error" if ratio is None else times(ratio) for ratio in ratios)
    met = all(ratio is not None and ratio >= goal for ratio in ratios) and all(
        result.warm.timing.finished and not result.wrong for result in results
    )
    wanted = f"level with {peer}" if goal == 1 else f"{goal}× faster than {peer}"
    return [Target(work, wanted, measured, met)]


def basis_targets(suite: str, results: list[Result]) -> list[Target]:
    title, goals = BASIS_TARGETS[suite]
    work = f"{title}: " + ", ".join(result.case.name.split()[0] for result in results)
    return [t for peer, goal in goals.items() for t in each_faster(work, results, peer, goal)]


def growth(quantity: str, points: list[tuple[int, float]], solved: bool) -> list[Target]:
    """The slope of a straight line through the logarithms."""
    if len({rank for rank, _ in points}) < 2:
        return []
    ranks, values = [math.log(r) for r, _ in points], [math.log(v) for _, v in points]
    exponent = linear_regression(ranks, values).slope
    goal = f"{quantity} polynomial in the rank (fitted exponent at most {LARGEST_EXPONENT})"
    met = solved and exponent <= LARGEST_EXPONENT
    return [Target("Planted modules", goal, f"exponent {exponent:.1f}", met)]


def planted_targets(results: list[Result]) -> list[Target]:
    planted = [result for result in results if result.case.name.startswith("planted")]
    solved = all(result.warm.timing.finished and not result.wrong for result in planted)
    seconds = [(result.case.rank, result.warm.timing.seconds) for result in planted]
    memory = [(result.case.rank, result.cold.peak_mb) for result in planted if result.cold]
    return [
        *growth("time", seconds, solved),
        *growth("memory", memory, solved),
        *(
            Target("Planted module of rank 50", "10 s", f"{taken:.2g} s", solved and taken <= 10)
            for rank, taken in seconds
            if rank == 50
        ),
    ]
