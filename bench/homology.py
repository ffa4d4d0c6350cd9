#!/usr/bin/env python3
"""Times free resolutions and Ext beside Macaulay2, over F_32003 and Z, and compares the answers.

A resolution is timed with all its matrices. Ext is Ext^i(R/I, R) for every i, with the resolution
that it needs; Lasker's modules are pruned within that time, and Macaulay2's after it.
"""

import argparse
import random
import re
import statistics
import sys
from dataclasses import dataclass
from itertools import combinations, permutations
from pathlib import Path

import peers
import report
from lasker_runs import Lasker, sections
from processes import Timing, median, run_script

DOMAINS = {"F_32003": ("GF(32003)", "(ZZ/32003)"), "Z": ("ZZ", "ZZ")}
TASKS = ("res", "Ext")
START_SECONDS = 30.0
REPEAT_BELOW_SECONDS = 2.0

PROCEDURES = """
proc timedres(ideal I) {
  def F = res(I); string s = "1";
  for (int i = 1; i <= size(F); i++) { s = s + " " + string(ncols(F[i])); }
  return(s);
}
proc timedExt(ideal I) {
  def M = basering^1/I; string s = "";
  for (int i = 0; i <= nvars(basering); i++) { s = s + " " + string(size(Ext(i, M, basering))); }
  return(s);
}
"""
MACAULAY2 = {
    "res": (
        "(F = res I; apply(length F, i -> F.dd_(i+1)); F)",
        "apply(length F + 1, i -> rank F_i)",
    ),
    "Ext": (
        "(M = R^1/I; E = apply(numgens R + 1, i -> Ext^i(M, R^1)))",
        "apply(E, e -> if e == 0 then 0 else numgens prune e)",
    ),
}


@dataclass(frozen=True)
class Example:
    name: str
    variable_count: int
    generators: list[str]

    def variables(self) -> str:
        return ",".join(f"x{i}" for i in range(self.variable_count))


@dataclass(frozen=True)
class Answer:
    timing: Timing
    numbers: list[int]


def product(indices: tuple[int, ...] | list[int]) -> str:
    return "*".join(f"x{i}" for i in indices)


def stanley_reisner(name: str, vertices: int, facets: list[set[int]]) -> Example:
    def is_face(subset: tuple[int, ...]) -> bool:
        return any(facet.issuperset(subset) for facet in facets)

    largest = max(map(len, facets)) + 1
    subsets = (s for size in range(1, largest + 1) for s in combinations(range(vertices), size))
    missing = [
        s for s in subsets if not is_face(s) and all(map(is_face, combinations(s, len(s) - 1)))
    ]
    return Example(name, vertices, [product(subset) for subset in missing])


def polygon(n: int) -> Example:
    return stanley_reisner(f"polygon-{n}", n, [{i, (i + 1) % n} for i in range(n)])


def torus(n: int) -> Example:
    facets = [{i, (i + step) % n, (i + 3) % n} for i in range(n) for step in (1, 2)]
    return stanley_reisner(f"torus-{n}", n, facets)


def random_complex(vertices: int, size: int, count: int) -> Example:
    chosen = random.Random(vertices).sample(list(combinations(range(vertices), size)), count)
    return stanley_reisner(f"random-complex-{vertices}", vertices, [set(c) for c in chosen])


def minors(name: str, matrix: list[list[int]], size: int) -> Example:
    def determinant(rows: tuple[int, ...], columns: tuple[int, ...]) -> str:
        return "".join(
            "+-"[sum(a > b for a, b in combinations(order, 2)) % 2]
            + product([matrix[row][column] for row, column in zip(rows, order, strict=True)])
            for order in permutations(columns)
        ).lstrip("+")

    return Example(
        name,
        1 + max(map(max, matrix)),
        [
            determinant(rows, columns)
            for rows in combinations(range(len(matrix)), size)
            for columns in combinations(range(len(matrix[0])), size)
        ],
    )


def generic(size: int, rows: int, columns: int) -> Example:
    matrix = [[row * columns + column for column in range(columns)] for row in range(rows)]
    return minors(f"minors-{size}-of-{rows}x{columns}", matrix, size)


def symmetric(size: int, n: int) -> Example:
    matrix = [[max(i, j) * (max(i, j) + 1) // 2 + min(i, j) for j in range(n)] for i in range(n)]
    return minors(f"minors-{size}-of-symmetric-{n}", matrix, size)


def normal_curve(degree: int) -> Example:
    return minors(f"normal-curve-{degree}", [list(range(degree)), list(range(1, degree + 1))], 2)


WARM_UP = [polygon(7), torus(7), random_complex(8, 3, 14), generic(2, 3, 3), normal_curve(7)]
EXAMPLES = [
    *(polygon(n) for n in (10, 13)),
    *(torus(n) for n in (10, 12)),
    random_complex(10, 3, 30),
    random_complex(12, 4, 60),
    generic(2, 3, 4),
    generic(2, 3, 5),
    generic(2, 4, 4),
    generic(3, 4, 5),
    symmetric(2, 5),
    *(normal_curve(degree) for degree in (8, 10, 12)),
]


def numbers_in(text: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", text)]


def ours(lasker: Lasker, example: Example, domain: str, task: str, rounds: int) -> Answer:
    """In a new process that has first done some rounds of the small examples."""
    script = PROCEDURES
    for number, each in enumerate([*WARM_UP * rounds, example], -rounds * len(WARM_UP)):
        script += f"R = {DOMAINS[domain][0]}[{each.variables()}];\n"
        script += f'I = <{",".join(each.generators)}>;\n"@case {number}"; timed{task}(I);\n'
        script += '"@end"; kill R;\n'
    done = lasker.execute(script, lasker.limit + START_SECONDS)
    shown = sections(done.output).get((0, "case"))
    timing = lasker.timing_of(shown, done)
    return Answer(timing, numbers_in(shown["text"]) if shown and timing.finished else [])


def theirs(example: Example, domain: str, task: str, limit: float) -> Answer:
    work, answer = MACAULAY2[task]
    script = f"""R = {DOMAINS[domain][1]}[{example.variables()}];
I = ideal({",".join(example.generators)});
print("@micros " | toString round(1e6 * first elapsedTiming {work}));
print("@answer " | toString {answer});
"""
    done = run_script(
        peers.command("Macaulay2"), script, limit + peers.START_SECONDS["Macaulay2"], "@micros"
    )
    return Answer(peers.timing_of(done, limit), numbers_in(done.output.partition("@answer")[2]))


def agreement(mine: Answer, other: Answer, domain: str, task: str) -> str:
    """Over Z ranks are not unique, but their alternating sum is, and which Ext are zero."""

    def invariant(numbers: list[int]) -> list[int]:
        if domain != "Z":
            return numbers
        if task == "res":
            return [sum(numbers[0::2]) - sum(numbers[1::2])]
        return [min(1, number) for number in numbers]

    if not mine.numbers or not other.numbers:
        return report.NOTHING
    return "yes" if invariant(mine.numbers) == invariant(other.numbers) else "NO"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("--jar", type=Path, default=Path(__file__).parent.parent / "target" / "lasker.jar")
    add("--java", default="java")
    add("--timeout", type=float, default=30.0, help="seconds for one computation")
    add("--runs", type=int, default=3, help="how often a quick case runs; the median counts")
    add("--warm-up", type=int, default=3, help="rounds of five other ideals before each case")
    add("--only", default="", help="a pattern for lines such as 'torus-10 Z Ext'")
    add("--alone", action="store_true", help="leave out Macaulay2")
    options = parser.parse_args()
    lasker = Lasker(options.java, options.jar, options.timeout, options.runs)

    wrong = False
    for domain in DOMAINS:
        for task in TASKS:
            rows, ratios = [], []
            for example in EXAMPLES:
                if not re.search(options.only, f"{example.name} {domain} {task}"):
                    continue
                mine: list[Answer] = []
                other: list[Answer] = []
                for run in range(options.runs):
                    if run == 0 or mine[0].timing.seconds < REPEAT_BELOW_SECONDS:
                        mine.append(ours(lasker, example, domain, task, options.warm_up))
                    if options.alone:
                        other = [Answer(Timing(options.timeout, error="not run"), [])]
                    elif run == 0 or other[0].timing.seconds < REPEAT_BELOW_SECONDS:
                        other.append(theirs(example, domain, task, options.timeout))
                own, peer = (median([a.timing for a in answers]) for answers in (mine, other))
                verdict = agreement(mine[0], other[0], domain, task)
                wrong |= verdict == "NO" or bool(own.error)
                ratio = report.NOTHING
                if not own.error and not peer.error:
                    ratios.append(peer.seconds / own.seconds)
                    ratio = f"{ratios[-1]:.2f}"
                rows.append([example.name, *map(report.duration, (own, peer)), ratio, verdict])
                print(domain, task, *rows[-1], file=sys.stderr, flush=True)
            if rows:
                header = ["Ideal", "Lasker", "Macaulay2", "Speed-up", "Answers agree"]
                print(report.table(f"{task} over {domain}", header, rows))
            if ratios:
                mean = statistics.geometric_mean(ratios)
                print(f"Geometric mean {mean:.2f}, least {min(ratios):.2f}.", end=" ")
                print("A time-out counts as the limit.\n")
    return int(wrong)


if __name__ == "__main__":
    sys.exit(main())
