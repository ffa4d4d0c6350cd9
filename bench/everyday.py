#!/usr/bin/env python3
"""Draw inputs of the size that fits on a blackboard, in eight families, as a corpus on stdout.

    bench/everyday.py SEED [--scale FRACTION] > draw.jsonl

Needs python-flint. The same seed gives the same cases.
"""

import argparse
import itertools
import json
import math
from collections.abc import Callable, Sequence
from random import Random

from flint import fmpz_mpoly, fmpz_mpoly_ctx

Rows = list[list[fmpz_mpoly]]
Family = Callable[[Random], Rows]


def ring(names: Sequence[str]) -> fmpz_mpoly_ctx:
    return fmpz_mpoly_ctx.get(tuple(names), "degrevlex")


def numbered(count: int) -> fmpz_mpoly_ctx:
    return ring([f"x{i + 1}" for i in range(count)])


def monomial(random: Random, context: fmpz_mpoly_ctx, degree: int) -> fmpz_mpoly:
    return math.prod(random.choices(context.gens(), k=degree), start=context.constant(1))


def dense(random: Random, context: fmpz_mpoly_ctx, terms: int, top: int, bound: int) -> fmpz_mpoly:
    """A sum of terms of degree at most `top`, in which each monomial is equally likely."""
    exponents = [
        e for e in itertools.product(range(top + 1), repeat=context.nvars()) if sum(e) <= top
    ]
    coefficients = [c for c in range(-bound, bound + 1) if c]
    return context.from_dict(
        {e: random.choice(coefficients) for e in random.choices(exponents, k=terms)}
    )


def factored_module(random: Random) -> Rows:
    context = ring("xyzw"[: random.randint(3, 4)])

    def factor() -> fmpz_mpoly:
        u, v = random.sample(context.gens(), 2)
        return random.choice(
            [u, u, u, u + 1, u - 1, u + 2, u - 3, 2 * u + 1, u + v, u - v, u * v - 1, u * u + 1]
        )

    def entry() -> fmpz_mpoly:
        if random.random() < 0.25:
            return context.constant(0)
        content = context.constant(random.choice([1, 1, 1, -1, 2, 2, 3, 4, 6, 9, 10]))
        return math.prod((factor() for _ in range(random.randint(0, 3))), start=content)

    rank = random.choice([3, 3, 4])
    return [[entry() for _ in range(rank)] for _ in range(rank + random.randint(0, 2))]


def dense_module(random: Random) -> Rows:
    context = ring("xyz"[: random.randint(2, 3)])
    rank = random.randint(2, 3)
    return [
        [dense(random, context, random.randint(1, 3), 2, 5) for _ in range(rank)]
        for _ in range(rank + random.randint(0, 2))
    ]


def dense_ideal(random: Random) -> Rows:
    context = ring("xyzw"[: random.choice([3, 3, 3, 4, 4])])
    count = context.nvars() - random.randint(0, 1)
    return [[dense(random, context, random.randint(3, 4), 3, 9)] for _ in range(count)]


def bad_fibres(random: Random) -> Rows:
    """The singular locus of a quartic curve or a cubic surface."""
    names, degree = random.choice([("xy", 4)] * 4 + [("xyz", 3)])
    f = dense(random, ring(names), 9, degree, 3)
    return [[f], *([f.derivative(name)] for name in names)]


def alexander(random: Random) -> Rows:
    """The homology of a cyclic branched cover, from a Seifert matrix V: tV - V^T and t^n - 1."""
    context = ring("t")
    (t,) = context.gens()
    size = random.choice([4, 6, 8])
    seifert = [[0] * size for _ in range(size)]
    for i, j in itertools.combinations_with_replacement(range(size), 2):
        seifert[i][j] = seifert[j][i] = random.choice([-1, 0, 0, 1, 1, 2])
    for i in range(0, size, 2):
        seifert[i][i + 1] += 1
    cover = t ** random.choice([6, 12, 30]) - 1
    indices = range(size)
    return [[t * seifert[i][j] - seifert[j][i] for j in indices] for i in indices] + [
        [cover * int(i == j) for j in indices] for i in indices
    ]


def power(generators: list[fmpz_mpoly], exponent: int) -> Rows:
    choices = itertools.combinations_with_replacement(generators, exponent)
    products = (math.prod(rest, start=first) for first, *rest in choices)
    return [[product] for product in {str(p): p for p in products}.values()]


def edge_power(random: Random) -> Rows:
    vertices = numbered(random.randint(7, 10)).gens()
    edges = random.sample(list(itertools.combinations(vertices, 2)), len(vertices) + 3)
    return power([u * v for u, v in edges], random.randint(2, 3))


def binomial(random: Random) -> Rows:
    context = numbered(random.randint(5, 7))

    def term() -> fmpz_mpoly:
        return monomial(random, context, random.randint(2, 3))

    count = context.nvars() - random.randint(1, 2)
    return [[term() - random.choice([1, 1, 1, -1, 2]) * term()] for _ in range(count)]


def curve_power(random: Random) -> Rows:
    """A power of the 2 x 2 minors that cut out a monomial space curve."""
    x, y, z = ring("xyz").gens()
    (a, b, c), (d, e, f) = (
        [random.choice([1, 1, 1, 2, 3]) * v ** random.randint(1, 3) for v in row]
        for row in ((x, y, z), (y, z, x))
    )
    return power([a * e - b * d, a * f - c * d, b * f - c * e], random.randint(2, 4))


FAMILIES: dict[Family, int] = {
    factored_module: 62,
    dense_module: 62,
    dense_ideal: 62,
    bad_fibres: 12,
    alexander: 12,
    edge_power: 12,
    binomial: 12,
    curve_power: 12,
}


def case(name: str, rows: Rows) -> dict[str, object]:
    return {
        "id": name,
        "coefficients": "integer",
        "variables": list(rows[0][0].context().names()),
        "rank": len(rows[0]),
        "generators": [[str(entry).replace(" ", "") for entry in row] for row in rows],
        "primes": None,
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("seed", type=int)
    parser.add_argument("--scale", type=float, default=1, help="times the usual 246 cases")
    options = parser.parse_args()
    for family, count in FAMILIES.items():
        for number in range(1, round(count * options.scale) + 1):
            name = f"{family.__name__.replace('_', '-')}-{options.seed}.{number}"
            print(json.dumps(case(name, family(Random(name)))))


if __name__ == "__main__":
    main()
