"""The inputs: corpus files, and the classical systems of equations."""

import json
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
SMALL_CORPORA = [ROOT / f"src/test/resources/corpus/{name}.jsonl" for name in ("traps", "random")]
PAPER_EXAMPLE = "paper-example"

Rows = tuple[tuple[str, ...], ...]


@dataclass(frozen=True)
class Case:
    name: str
    coefficients: str
    variables: tuple[str, ...]
    generators: Rows
    rank: int = 1
    primes: Rows | None = None
    components: int | None = None

    def declaration(self) -> str:
        """The ring and the input N, in the syntax that Lasker and Singular share."""
        ring = f"ring R={self.coefficients},({','.join(self.variables)}),dp;\n"
        rows = self.generators or (("0",) * self.rank,)
        if self.rank == 1:
            return ring + "ideal N=" + ",".join(row[0] for row in rows) + ";\n"
        return ring + "module N=" + ",".join(f"[{','.join(row)}]" for row in rows) + ";\n"


def load(paths: Iterable[Path]) -> list[Case]:
    lines = [line for path in paths for line in path.read_text(encoding="utf-8").splitlines()]
    return [
        Case(
            entry["id"],
            str(entry["coefficients"]),
            tuple(entry["variables"]),
            tuple(map(tuple, entry["generators"])),
            entry["rank"],
            None if entry.get("primes") is None else tuple(map(tuple, entry["primes"])),
            entry.get("components"),
        )
        for entry in map(json.loads, filter(str.strip, lines))
    ]


def katsura(n: int) -> list[str]:
    """In n + 1 variables, with 2^n solutions."""
    indices = range(-n, n + 1)
    return ["+".join(f"x{abs(i)}" for i in indices) + "-1"] + [
        "+".join(f"x{abs(i)}*x{abs(m - i)}" for i in indices if abs(m - i) <= n) + f"-x{m}"
        for m in range(n)
    ]


def cyclic(n: int) -> list[str]:
    def run(start: int, length: int) -> str:
        return "*".join(f"x{(start + i) % n}" for i in range(length))

    sums = ["+".join(run(start, length) for start in range(n)) for length in range(1, n)]
    return [*sums, run(0, n) + "-1"]


def noon(n: int) -> list[str]:
    return [
        "+".join(f"10*x{i}*x{j}^2" for j in range(n) if j != i) + f"-11*x{i}+10" for i in range(n)
    ]


def eco(n: int) -> list[str]:
    last = f"x{n - 1}"
    return [
        "+".join([f"x{k}*{last}", *(f"x{i}*x{i + k + 1}*{last}" for i in range(n - k - 2))])
        + f"-{k + 1}"
        for k in range(n - 1)
    ] + ["+".join(f"x{i}" for i in range(n - 1)) + "+1"]


def systems(coefficients: str, *members: tuple[Callable[[int], list[str]], int]) -> list[Case]:
    domain = {"integer": "Z", "0": "Q"}.get(coefficients, f"F_{coefficients}")
    return [
        Case(
            f"{family.__name__}-{n} over {domain}",
            coefficients,
            tuple(f"x{i}" for i in range(len(family(n)))),
            tuple((equation,) for equation in family(n)),
        )
        for family, n in members
    ]


LARGE = (cyclic, 8), (katsura, 11), (noon, 8), (eco, 12)
BASES = {
    "integers": systems("integer", (katsura, 5), (katsura, 6), (cyclic, 6)),
    "modular": systems("32003", (katsura, 9), (katsura, 10), (cyclic, 7)),
    "rationals": systems("0", (katsura, 7), (katsura, 8), (cyclic, 6)),
    "large-15-bit": systems("32003", *LARGE),
    "large-31-bit": systems("1073741827", *LARGE),
    "large-rationals": systems("0", (cyclic, 7), (katsura, 9), (eco, 11)),
}

# None of these systems is timed, over any coefficients.
WARM_UP_BASES = [
    *systems("integer", (katsura, 3), (noon, 3), (eco, 5), (katsura, 4), (noon, 4), (eco, 6)),
    *systems("31991", (noon, 5), (eco, 8), (noon, 6), (eco, 9), (noon, 7), (eco, 10)),
    *systems("1073741831", (noon, 6), (eco, 9), (noon, 7), (eco, 10)),
    *systems("0", (noon, 4), (eco, 7), (noon, 5), (eco, 8), (noon, 6), (eco, 9)),
]


def paper_example() -> Case:
    return next(case for case in load(SMALL_CORPORA) if case.name == PAPER_EXAMPLE)


def warm_up_decompositions(timed: Iterable[Case]) -> list[Case]:
    """The small corpora, without the timed inputs and the variants of the paper's example."""
    seen = {case.generators for case in timed}
    return [
        case
        for case in load(SMALL_CORPORA)
        if case.generators not in seen and not case.name.startswith("paper")
    ]
