"""Times Lasker's factorisation and gcd beside FLINT's, by the median CPU time of repeated runs.

python3 bench/factor.py [--only REGEX]
"""

import argparse
import math
import re
import statistics
import sys
from collections.abc import Iterator
from random import Random

import flint
from flint_peer import Context, Poly, Problem, ask_flint, ask_lasker, context, problem

TARGET = 3
FIELDS = {"Z": "Z", "F_2": "2", "F_17": "17", "F_32003": "32003"}


def sparse(ring: Context, random: Random, terms: int, degree: int, height: int = 99) -> Poly:
    """A constant, and about so many terms up to this total degree."""
    poly = ring.constant(1)
    for _ in range(terms):
        monomial = math.prod(random.choices(ring.gens(), k=random.randint(1, degree)))
        poly += random.randint(1, height) * random.choice([1, -1]) * monomial
    return poly


def univariate(ring: Context, random: Random, degree: int, height: int = 99) -> Poly:
    x = ring.gen(0)
    return x**degree + sum(random.randint(-height, height) * x**k for k in range(degree))


def families(label: str, coefficients: str) -> Iterator[Problem]:
    random = Random(1)

    def factor(name: str, *parts: Poly) -> Problem:
        return problem(f"{name}, {label}", "factor", coefficients, math.prod(parts))

    def gcd(name: str, common: Poly, a: Poly, b: Poly) -> Problem:
        return problem(f"gcd: {name}, {label}", "gcd", coefficients, common * a, common * b)

    for count, terms, degree in [(3, 8, 4), (8, 30, 6), (20, 200, 8)]:
        ring = context(coefficients, count)
        a, b = (sparse(ring, random, terms, degree) for _ in "ab")
        yield factor(f"irreducible, {count} variables, {terms} terms", a)
        yield gcd(f"coprime, {count} variables, {terms} terms", ring.constant(1), a, b)
    for count, terms, degree in [(3, 5, 3), (2, 200, 20), (3, 100, 10), (6, 30, 8), (12, 40, 6)]:
        a, b, c = (sparse(context(coefficients, count), random, terms, degree) for _ in "abc")
        yield factor(f"2 factors, {count} variables, {terms} terms", a, b)
        yield gcd(f"{count} variables, {terms} terms", a, b, c)
    ring = context(coefficients, 4)
    yield factor("5 factors, 4 variables", *(sparse(ring, random, 5, 4) for _ in range(5)))
    yield factor("powers", *(sparse(ring, random, 4, 3) ** k for k in (1, 2, 3)))
    line = context(coefficients, 1)
    for degree in (10, 50, 200):
        a, b, c = (univariate(line, random, degree) for _ in "abc")
        yield factor(f"1 variable, degree {2 * degree}", a, b)
    yield gcd("1 variable, degree 400", a, b, c)


def classics() -> Iterator[Problem]:
    def factor(name: str, poly: Poly) -> Problem:
        return problem(name, "factor", "Z", poly)

    random = Random(1)
    line = context("Z", 1)
    (t,) = line.gens()
    dyer = flint.fmpz_poly.swinnerton_dyer(6).coeffs()
    yield factor("Swinnerton-Dyer, degree 64", sum(c * t**k for k, c in enumerate(dyer)))
    yield factor("Wilkinson, 40 roots", math.prod(t - k for k in range(1, 41)))
    yield factor("x^360-1", t**360 - 1)
    yield factor(
        "300-bit coefficients", math.prod(univariate(line, random, d, 2**100) for d in (18, 20, 22))
    )
    x, y, z, w = context("Z", 4).gens()
    fateman = (1 + x + y + z + w) ** 8
    yield factor("Fateman, exponent 8", (fateman + 1) * (fateman + 2))
    yield factor("binary form, degree 60", (x**30 + 2 * y**30 + x**7 * y**23) * (x**30 - y**30))
    six = context("Z", 6).gens()
    yield factor(
        "Vandermonde, 6 variables", math.prod(a - b for i, a in enumerate(six) for b in six[:i])
    )
    parts = [sparse(context("Z", 3), random, 20, 6, 2**100) for _ in "abc"]
    yield factor("3 variables, 200-bit coefficients", parts[0] * parts[1])
    yield problem("gcd: 200-bit coefficients", "gcd", "Z", parts[0] * parts[1], parts[0] * parts[2])
    huge = str(2**127 - 1)
    a, b, c = (sparse(context(huge, 3), random, 20, 6, 2**120) for _ in "abc")
    yield problem("gcd: 127-bit prime", "gcd", huge, a * b, a * c)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", default="", help="a regular expression for the names")
    parser.add_argument("--repeat", type=float, default=0.2, help="seconds of runs for each case")
    options = parser.parse_args()
    cases = [case for label, field in FIELDS.items() for case in families(label, field)]
    cases = [case for case in [*cases, *classics()] if re.search(options.only, case.name)]
    # The first round warms the JVM up.
    ours = ask_lasker(cases * 2, 60, options.repeat)[len(cases) :]
    ratios = []
    print("| Case | Lasker, ms | FLINT, ms | Ratio |\n|---|---:|---:|---:|")
    for case, lasker, peer in zip(
        cases, ours, ask_flint(cases, 60, options.repeat / 4), strict=True
    ):
        if lasker.failure or peer.failure or lasker.result != peer.result:
            print(f"{case.name}: {lasker.failure or peer.failure or 'the results differ'}")
            return 1
        ratios.append(lasker.seconds / peer.seconds)
        times = f"{lasker.seconds * 1e3:.3f} | {peer.seconds * 1e3:.3f}"
        print(f"| {case.name} | {times} | {ratios[-1]:.1f} |")
    mean = statistics.geometric_mean(ratios)
    print(
        f"\nLasker takes {mean:.2f} times FLINT's time, by geometric mean over {len(ratios)} cases."
    )
    return 0 if mean <= TARGET else 1


if __name__ == "__main__":
    sys.exit(main())
