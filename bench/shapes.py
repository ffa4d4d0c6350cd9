"""Draws small ideals and modules whose generators are products of polynomials of one shape.

A fault that needs a special shape of input is missed by any number of dense random polynomials.
"""

import itertools
from collections.abc import Callable
from dataclasses import dataclass
from random import Random

from cases import Case

# The last is the largest characteristic in which Singular factors.
COEFFICIENTS = ["integer", "integer", "integer", "0", "0", "2", "3", "5", "32003", "536870909"]
CYCLOTOMIC = [
    (1, 1),
    (1, 0, 1),
    (1, 1, 1),
    (1, -1, 1),
    (1, 0, 0, 0, 1),
    (1, 1, 1, 1, 1),
    (1, 0, -1, 0, 1),
    (1, 0, 0, 1, 0, 0, 1),
]


@dataclass
class Source:
    """The choices that all polynomials of a case have in common."""

    random: Random
    variables: list[str]
    characteristic: int
    weights: list[int]
    core: list[int]

    def monomial(self, exponents: list[int]) -> str:
        powers = zip(self.variables, exponents, strict=True)
        return "*".join(f"{name}^{e}" for name, e in powers if e) or "1"

    def sum(self, support: list[list[int]]) -> str:
        return "+".join(
            f"({self.random.choice([1, 1, 1, -1, -1, 2, -2, 3, 5])})*{self.monomial(exponents)}"
            for exponents in support
        )

    def some(self, top: int, wanted: Callable[[list[int]], bool], most: int = 3) -> list[list[int]]:
        """Two or more exponents up to the top that are wanted, as far as there are so many."""
        every = itertools.product(range(top + 1), repeat=len(self.variables))
        pool = [list(exponents) for exponents in every if wanted(list(exponents))]
        return self.random.sample(pool, min(len(pool), self.random.randint(2, most)))


def dense(source: Source) -> str:
    return source.sum(source.some(2, lambda e: sum(e) <= 2, 4))


def form(source: Source) -> str:
    degree = source.random.randint(1, 3)
    return source.sum(source.some(degree, lambda e: sum(e) == degree))


def weighted_form(source: Source) -> str:
    degree = source.random.choice([2, 3, 4, 6])
    support = source.some(degree, lambda e: sum(map(int.__mul__, e, source.weights)) == degree)
    return source.sum(support) or source.variables[0]


def binomial(source: Source) -> str:
    return source.sum(source.some(3, lambda e: sum(e) <= 4, 2))


def one_monomial(source: Source) -> str:
    powers = source.random.sample(range(3), source.random.randint(2, 3))
    return source.sum([[k * e for e in source.core] for k in powers])


def pth_powers(source: Source) -> str:
    """Most or all variables occur in p-th powers, which is where derivatives vanish."""
    p = source.characteristic if source.characteristic in (2, 3, 5) else 2
    scales = [source.random.choice([p, p, p, 1]) for _ in source.variables]
    support = source.some(2, lambda e: sum(e) <= (2 if p == 2 else 1))
    return source.sum([list(map(int.__mul__, e, scales)) for e in support])


def sparse(source: Source) -> str:
    support = source.some(1, lambda e: sum(e) <= 1)
    high = source.random.randint(5, 13)
    return source.sum([[high * e for e in support[0]], *support[1:]])


def multilinear(source: Source) -> str:
    return source.sum(source.some(1, lambda _: True, 4))


def repeated(source: Source) -> str:
    return f"({source.sum(source.some(2, lambda e: sum(e) <= 2))})^{source.random.randint(1, 3)}"


def cyclotomic(source: Source) -> str:
    """In one variable, or as a form in two."""
    first, second = source.random.sample([*source.variables, "1"], 2)
    coefficients = source.random.choice(CYCLOTOMIC)
    degree = len(coefficients) - 1
    return "+".join(f"({c})*{first}^{k}*{second}^{degree - k}" for k, c in enumerate(coefficients))


SHAPES: list[Callable[[Source], str]] = [
    form,
    weighted_form,
    binomial,
    one_monomial,
    pth_powers,
    sparse,
    multilinear,
    repeated,
    cyclotomic,
    dense,
]


@dataclass(frozen=True)
class Drawn:
    """An input, with a polynomial to saturate it by and a variable to eliminate."""

    case: Case
    polynomial: str
    variable: str


def draw(seed: int, number: int) -> Drawn:
    """The shapes take turns. A case depends on nothing but the seed and its number."""
    random = Random(f"{seed}/{number}")
    shape = SHAPES[number % len(SHAPES)]
    coefficients = random.choice(COEFFICIENTS)
    over_z = coefficients == "integer"
    used = ["x", "y", "z"][: random.choice([2, 2, 3])]
    source = Source(
        random,
        used,
        0 if over_z else int(coefficients),
        [random.randint(1, 3) for _ in used],
        [random.randint(1, 2), *(random.randint(0, 1) for _ in used[1:])],
    )
    factors = [f"({shape(source)})" for _ in range(3)]
    simple = [*used, f"({used[0]}-{used[1]})", f"({used[-1]}+1)"]
    simple += ["2", "3", "4", "6"] if over_z else []

    def product(count: int) -> str:
        extra = [random.choice(simple)] if random.random() < 0.4 else []
        return "*".join(random.sample(factors, count) + extra)

    def entry() -> str:
        return random.choice(["0", random.choice(simple), product(1)])

    layout = random.choice(["principal", "principal", "ideal", "ideal", "ideal", "module"])
    generators: list[tuple[str, ...]]
    if layout == "principal":
        generators = [(product(random.randint(2, 3)),)]
    elif layout == "ideal":
        generators = [(product(2),), (random.choice([product(1), f"({shape(source)})"]),)]
        generators += [(random.choice(simple) + "*" + product(1),)] * (random.random() < 0.3)
    else:
        generators = [(product(1), entry()), (entry(), product(1))]
        generators += [(entry(), random.choice(simple))] * (random.random() < 0.3)
    variables = [*used, *["w"] * (random.random() < 0.25)]
    random.shuffle(variables)
    name = f"{shape.__name__}-{number}"
    case = Case(name, coefficients, tuple(variables), tuple(generators), len(generators[0]))
    return Drawn(case, random.choice(factors + simple), random.choice(used))
