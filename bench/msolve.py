"""Speaks to msolve: its input, the time that it reports, and the basis that it prints."""

import re
from functools import cache

from cases import Case

Polynomial = frozenset[tuple[str, str]]


def script(case: Case) -> str:
    """msolve needs each monomial at most once in a polynomial, so like terms are added first."""
    equations = []
    for (equation,) in case.generators:
        sums: dict[str, int] = {}
        for monomial, coefficient in terms(equation):
            sums[monomial] = sums.get(monomial, 0) + int(coefficient)
        written = (f"{c:+}*{m}" if m else f"{c:+}" for m, c in sums.items() if c)
        equations.append("".join(written).lstrip("+"))
    return f"{','.join(case.variables)}\n{case.coefficients}\n" + ",\n".join(equations) + "\n"


def terms(polynomial: str) -> list[tuple[str, str]]:
    """Each monomial in one fixed spelling, with its coefficient."""
    found = re.findall(r"([-+]?)(?=\w)(\d*)\*?([^-+]*)", polynomial)
    return [(spelled(m), sign.strip("+") + (number or "1")) for sign, number, m in found]


@cache
def spelled(monomial: str) -> str:
    exponents: dict[str, int] = {}
    for name, exponent in re.findall(r"(\w+)\^?(\d*)", monomial):
        exponents[name] = exponents.get(name, 0) + int(exponent or 1)
    return "*".join(f"{name}^{exponent}" for name, exponent in sorted(exponents.items()))


def seconds(case: Case, log: str) -> float | None:
    """Over F_p the time of F4 alone. Over Q only the whole run is reported."""
    label = "msolve overall time" if case.coefficients == "0" else r"overall\(elapsed\)"
    found = re.search(rf"^{label}\s+([\d.]+) sec", log, re.MULTILINE)
    # It reports hundredths of a second.
    return max(float(found.group(1)), 0.005) if found else None


def agrees(case: Case, output: str, ours: list[str]) -> bool | None:
    """Reduced bases are unique, and both are written monic over F_p and primitive over Q."""
    listed = re.search(r"^\[([^\]]*)\]:", output, re.MULTILINE)
    if not listed or not ours:
        return None
    prime = int(case.coefficients)

    def canonical(polynomial: str) -> Polynomial:
        return frozenset((m, str(int(c) % prime) if prime else c) for m, c in terms(polynomial))

    theirs = re.sub(r"\s", "", listed.group(1)).split(",")
    return set(map(canonical, theirs)) == set(map(canonical, ours))
