"""Every digit that `solve` prints agrees with FLINT's certified roots."""

import json
import random
from fractions import Fraction

import flint

import harness

DIGITS = 25


def polynomials():
    draw = random.Random(1)
    x = flint.fmpz_poly([0, 1])
    yield x**7 - 2 * (100 * x - 1) ** 2  # Mignotte's: two roots nearly meet.
    yield flint.fmpz_poly.cyclotomic(15)
    yield flint.fmpz_poly.chebyshev_t(9) - 3
    yield flint.fmpz_poly.swinnerton_dyer(3)
    yield 10**40 * x**3 - 7
    yield x**4 + 10**30 * x + 1
    yield x**6 + 5 * x**4 + 6 * x**2 + 1  # All roots are purely imaginary.
    yield (x**3 - 2) ** 2 * (x**5 - x - 1)
    for degree in range(3, 15):
        factors = flint.fmpz_poly([draw.randint(-99, 99) for _ in range(degree)] + [7]).factor()[1]
        yield max((factor for factor, _ in factors), key=lambda factor: factor.degree())


def rounds_to(part, printed):
    """Whether the true value is within half a unit of the last digit, and 0 is really 0."""
    if printed == "0":
        return abs(part) < flint.arb(10) ** -200
    value = Fraction(printed)
    places = len(printed.partition(".")[2])
    exact = flint.arb(flint.fmpq(value.numerator, value.denominator))
    return abs(part - exact) < flint.arb(10) ** -places / 2


def test_solve_agrees_with_flint():
    cases = list(polynomials())
    script = "R = QQ[x]\n" + "".join(f"solve(<{f}>, {DIGITS})\n" for f in cases)
    lines = harness.lasker("run", "--json", "-", input=script, check=True).stdout
    with flint.ctx.workprec(1000):
        for f, line in zip(cases, lines.splitlines(), strict=True):
            points = json.loads(line)["data"]["points"]
            roots = f.complex_roots()
            assert len(points) == len(roots)
            for root, multiplicity in roots:
                (point,) = (
                    point
                    for point in points
                    if rounds_to(root.real, point["coordinates"][0]["re"])
                    and rounds_to(root.imag, point["coordinates"][0]["im"])
                )
                assert int(point["multiplicity"]) == multiplicity
                assert point["real"] == root.imag.is_zero()
