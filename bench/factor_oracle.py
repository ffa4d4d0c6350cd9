"""Compares Lasker's factors, gcds and resultants with FLINT's, on random input of many shapes.

python3 bench/factor_oracle.py --products 100000
"""

import argparse
import math
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from random import Random

from flint_peer import Answer, Poly, Problem, ask_flint, ask_lasker, context, problem

PRIMES = [
    2,
    2,
    3,
    3,
    5,
    7,
    17,
    101,
    257,
    32003,
    2**31 - 1,
    2**32 + 15,
    2**61 - 1,
    2**64 - 59,
    2**127 - 1,
]
COEFFICIENTS = ["Z"] * 6 + ["0"] * 2 + [str(p) for p in PRIMES]


class Draw:
    """Random polynomials of one ring. Each shape is a method that lists the parts of a product."""

    def __init__(self, random: Random, coefficients: str, count: int) -> None:
        self.random = random
        self.coefficients = coefficients
        self.count = count
        self.ring = context(coefficients, count)
        self.height = random.choice([1, 1, 3, 3, 9, 1000, 10**30])

    def number(self) -> int:
        return self.random.randint(1, self.height) * self.random.choice([1, -1])

    def with_support(self, support: list[list[int]]) -> Poly:
        poly = self.ring.constant(0)
        for exponents in support:
            monomial = math.prod(x**e for x, e in zip(self.ring.gens(), exponents, strict=True))
            poly += self.number() * monomial
        if self.coefficients == "0":
            poly /= self.random.randint(1, 6)
        return poly if not poly.is_zero() else self.ring.constant(1)

    def sparse(self, terms: int, degree: int, variables: list[int] | None = None) -> Poly:
        """Up to so many terms, with up to this degree in each of the variables."""
        chosen = range(self.count) if variables is None else variables
        share = min(1, 3 / len(chosen))
        return self.with_support(
            [
                [
                    self.random.randint(0, degree)
                    if v in chosen and self.random.random() < share
                    else 0
                    for v in range(self.count)
                ]
                for _ in range(self.random.randint(2, terms))
            ]
        )

    def composition(self, degree: int) -> list[int]:
        picks = Counter(self.random.choices(range(self.count), k=degree))
        return [picks[v] for v in range(self.count)]

    def some(self, part: Callable[[], Poly], most: int = 3) -> list[Poly]:
        return [part() for _ in range(self.random.randint(2, most))]

    def form(self) -> Poly:
        degree = self.random.randint(1, 4)
        return self.with_support(
            [self.composition(degree) for _ in range(self.random.randint(2, 5))]
        )

    def general(self) -> list[Poly]:
        return self.some(lambda: self.sparse(6, 3))

    def dense(self) -> list[Poly]:
        return self.some(lambda: self.sparse(25, 3), 2)

    def many_factors(self) -> list[Poly]:
        return self.some(lambda: self.sparse(3, 1), 7)

    def forms(self) -> list[Poly]:
        return self.some(self.form)

    def weighted_forms(self) -> list[Poly]:
        images = [x ** self.random.randint(1, 3) for x in self.ring.gens()]
        return [form.compose(*images) for form in self.forms()]

    def binomials(self) -> list[Poly]:
        return self.some(lambda: self.sparse(2, 6), 4)

    def in_one_monomial(self) -> list[Poly]:
        """The monomial may have negative exponents, which are cleared."""
        step = [self.random.randint(-3, 3) for _ in range(self.count)]

        def part() -> Poly:
            top = self.random.randint(1, 4)
            return self.with_support(
                [[d * (k - top if d < 0 else k) for d in step] for k in range(top + 1)]
            )

        return self.some(part)

    def pth_powers(self) -> list[Poly]:
        p = int(self.coefficients) if self.coefficients in ("2", "3", "5", "7") else 2

        def part() -> Poly:
            images = [x ** self.random.choice([1, p]) for x in self.ring.gens()]
            return self.sparse(4, 2).compose(*images) ** self.random.choice([1, 1, p])

        return self.some(part)

    def high_degree(self) -> list[Poly]:
        return self.some(lambda: self.sparse(4, 14), 2)

    def multilinear(self) -> list[Poly]:
        return self.some(lambda: self.sparse(8, 1))

    def repeated(self) -> list[Poly]:
        return self.some(lambda: self.sparse(3, 2) ** self.random.randint(1, 4))

    def cyclotomic(self) -> list[Poly]:
        def part() -> Poly:
            n = self.random.randint(2, 12)
            a, b = (self.random.choice([self.ring.constant(1), *self.ring.gens()]) for _ in "ab")
            if n <= 6:
                a += self.random.choice([0, 1, *self.ring.gens()])
            value = a**n + self.random.choice([1, -1]) * b**n
            return value if not value.is_zero() else a + 1

        return self.some(part, 2)

    def unused_variables(self) -> list[Poly]:
        def part() -> Poly:
            return self.sparse(5, 3, self.random.sample(range(self.count), min(2, self.count)))

        return self.some(part, 4)

    def shared_leads(self) -> list[Poly]:
        """The leading coefficients in every variable have factors in common."""
        lead = self.sparse(3, 1) * math.prod(self.ring.gens())
        return self.some(lambda: lead ** self.random.randint(1, 2) + self.sparse(3, 1))

    def norms(self) -> list[Poly]:
        """Irreducible polynomials that split over an extension, or in every fibre."""
        a, b, c = (self.sparse(3, 1) for _ in "abc")
        x = self.ring.gen(0)
        choices = [
            a**2 + a * b + b**2,
            a**2 - self.number() * b**2,
            a**3 - a * b**2 + b**3,
            (x**2 - a - b) ** 2 - 4 * a * b,
            (x**2 + x) ** 2 + (x**2 + x) * a + b * (a + b),
        ]
        return [self.random.choice(choices), self.random.choice([c, self.ring.constant(1)])]

    def perturbed(self) -> list[Poly]:
        """One term away from a product, and mostly irreducible."""
        return [
            math.prod(self.general()) + self.with_support([self.composition(2)]),
            self.ring.constant(1),
        ]


SHAPES = [
    Draw.general,
    Draw.dense,
    Draw.many_factors,
    Draw.forms,
    Draw.weighted_forms,
    Draw.binomials,
    Draw.in_one_monomial,
    Draw.pth_powers,
    Draw.high_degree,
    Draw.multilinear,
    Draw.repeated,
    Draw.cyclotomic,
    Draw.unused_variables,
    Draw.shared_leads,
    Draw.norms,
    Draw.perturbed,
]


def problems(seeds: range) -> Iterator[Problem]:
    """For each seed a product to factor; for half of them a gcd, and for a tenth a resultant."""
    for seed in seeds:
        random = Random(seed)
        shape = SHAPES[seed % len(SHAPES)]
        coefficients = random.choice(COEFFICIENTS)
        draw = Draw(random, coefficients, random.choice([1, 2, 2, 2, 3, 3, 3, 4, 5, 8, 12]))
        name = f"{shape.__name__} {seed}"
        parts = shape(draw)
        yield problem(name, "factor", coefficients, math.prod(parts))
        if random.random() < 0.5:
            other = math.prod(parts[: random.randint(0, len(parts))]) * shape(draw)[0]
            yield problem(name, "gcd", coefficients, math.prod(parts), other)
        if random.random() < 0.1:
            pair = [draw.sparse(4, 7 if draw.count < 4 else 3) for _ in "ab"]
            yield problem(name, "resultant", coefficients, *pair)


def factor_by_factor(asked: Problem, lasker: Answer, limit: float) -> Answer:
    """FLINT's factors of each of Lasker's, whose product is known to be right.

    python-flint 0.9 overflows when it sorts several factors modulo a prime above 2^31.
    """
    powers = [text[1:].rsplit(")^", 1) for text in lasker.result]
    parts = list(ask_flint([replace(asked, texts=(base,)) for base, _ in powers], limit))
    pairs = list(zip(powers, parts, strict=True))
    if any(part.failure == "timeout" for part in parts):
        return Answer(failure="timeout")
    return Answer(tuple(f"({b})^{k}" for (b, k), part in pairs if part.result == (f"({b})^1",)))


def compare(seeds: range, limit: int = 20, audit: bool = False) -> tuple[Counter[str], list[str]]:
    """How often each outcome occurred, and a line for each fault of Lasker's."""
    asked = list(problems(seeds))
    ours = ask_lasker(asked, limit, audit=audit)
    counts: Counter[str] = Counter()
    faults = []
    for each, lasker, peer in zip(asked, ours, list(ask_flint(asked, limit / 4)), strict=True):
        if "OverflowError" in peer.failure and not lasker.failure:
            peer = factor_by_factor(each, lasker, limit / 4)
            counts["factor: of all these, put to FLINT factor by factor"] += 1
        if lasker.failure or (not peer.failure and lasker.result != peer.result):
            outcome = "Lasker failed" if lasker.failure else "differ"
            faults.append(f"{each.name}: {lasker.failure or outcome}: {each.line()}")
        else:
            outcome = "FLINT gave no answer" if peer.failure else "agree"
        counts[f"{each.task}: {outcome}"] += 1
    return counts, faults


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--products", type=int, default=2000)
    parser.add_argument("--first", type=int, default=0, help="the first seed")
    parser.add_argument("--limit", type=int, default=20, help="seconds for each problem")
    options = parser.parse_args()
    counts, faults = compare(range(options.first, options.first + options.products), options.limit)
    for line in [*faults, *(f"{outcome}: {counts[outcome]}" for outcome in sorted(counts))]:
        print(line)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
