"""The speed targets, each with what was measured and a verdict."""

import math
from dataclasses import dataclass
from statistics import geometric_mean, linear_regression

from results import BETTER_PEER, Result

SLOW_SECONDS = 0.1
LARGEST_EXPONENT = 4
BASIS_TARGETS: dict[str, tuple[str, dict[str, float]]] = {
    "integers": ("Strong bases over Z", {"Singular": 5}),
    "modular": ("Bases over F_32003", {"Singular": 5, "Macaulay2": 1}),
    "rationals": ("Bases over Q", {"Singular": 2}),
    "large-15-bit": ("Large bases over F_32003", {"msolve": 1}),
    "large-31-bit": ("Large bases modulo a 31-bit prime", {"msolve": 1}),
    "large-rationals": ("Large bases over Q", {"msolve": 2 / 3}),
}


@dataclass(frozen=True)
class Target:
    work: str
    goal: str
    measured: str
    met: bool


def times(ratio: float) -> str:
    return f"{ratio:,.0f}×" if ratio >= 10 else f"{ratio:.2g}×"


def speed_ups(results: list[Result]) -> dict[str, float]:
    ratios = {result.case.name: result.speed_up(BETTER_PEER) for result in results}
    return {name: ratio for name, ratio in ratios.items() if ratio is not None}


def mean_target(work: str, results: list[Result], goal: int) -> list[Target]:
    ratios = speed_ups(results)
    if not ratios:
        return []
    mean = geometric_mean(ratios.values())
    met = mean >= goal and not any(result.wrong for result in results)
    return [Target(f"{work} ({len(ratios)})", f"geometric mean {goal}× faster", times(mean), met)]


def worst_target(work: str, results: list[Result], slowest: int) -> list[Target]:
    ratios = speed_ups(results)
    if not ratios:
        return []
    worst = min(ratios, key=lambda name: ratios[name])
    goal = "none slower" if slowest == 1 else f"at most {slowest}× slower"
    measured = f"{times(ratios[worst])} as fast ({worst})"
    return [Target(work, goal, measured, ratios[worst] * slowest >= 1)]


def solved_target(work: str, results: list[Result], seconds: float, share: float) -> Target:
    timings = [result.warm.timing for result in results if not result.wrong]
    count = sum(timing.finished and timing.seconds <= seconds for timing in timings)
    goal = f"{share:.0%} solved in {seconds:g} s"
    return Target(work, goal, f"{count} of {len(results)}", count >= share * len(results))


def verified_target(work: str, results: list[Result], limit: float) -> list[Target]:
    if not any("verify" in result.checks() for result in results):
        return []
    count = sum(result.verified for result in results)
    goal = f"all solved in {limit:g} s, and passed by `verify` in as long"
    return [Target(work, goal, f"{count} of {len(results)}", count == len(results))]


def decomposition_targets(corpus: str, results: list[Result], limit: float) -> list[Target]:
    """The corpora `everyday` and `fields` have targets of their own."""
    timed = [(r, timing) for r in results if (timing := r.timing(BETTER_PEER))]
    slow = [r for r, timing in timed if timing.seconds >= SLOW_SECONDS]
    finished = [r for r, timing in timed if timing.seconds >= SLOW_SECONDS and timing.finished]
    work = f"{corpus}, where {BETTER_PEER} needs {SLOW_SECONDS} s"
    if corpus == "everyday":
        return [
            solved_target(corpus, results, min(limit, 20), 1),
            solved_target(corpus, results, 1, 0.95),
            *verified_target(corpus, results, limit),
        ]
    if corpus == "fields":
        return [
            solved_target(corpus, results, min(limit, 10), 80 / 89),
            *mean_target(work, slow, 10),
            *mean_target(f"{work} and finishes", finished, 10),
            *worst_target(f"{corpus}, the worst case", results, 2),
        ]
    return [
        *mean_target(work, slow, 10),
        *mean_target(f"{work} and finishes", finished, 5),
        *worst_target(f"{corpus}, the worst of those", slow, 1),
        *(verified_target(corpus, results, limit) or [solved_target(corpus, results, limit, 1)]),
    ]


def overall_targets(by_corpus: dict[str, list[Result]]) -> list[Target]:
    """The corpora `classical` and `published` are also quoted as one set of benchmarks."""
    if not {"classical", "published"} <= by_corpus.keys():
        return []
    both = by_corpus["classical"] + by_corpus["published"]
    finished = [
        r for r in both if (t := r.timing(BETTER_PEER)) and t.finished and t.seconds >= SLOW_SECONDS
    ]
    work = f"classical and published, where {BETTER_PEER} needs {SLOW_SECONDS} s and finishes"
    return mean_target(work, finished, 11)


def each_faster(work: str, results: list[Result], peer: str, goal: float) -> list[Target]:
    if not any(peer in result.peers for result in results):
        return []
    ratios = [result.speed_up(peer) for result in results]
    measured = ", ".join("error" if ratio is None else times(ratio) for ratio in ratios)
    met = all(ratio is not None and ratio >= goal for ratio in ratios) and all(
        result.warm.timing.finished and not result.wrong for result in results
    )
    wanted = f"level with {peer}" if goal == 1 else f"{goal}× faster than {peer}"
    wanted = f"within {1 / goal:g}× of {peer}" if goal < 1 else wanted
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
