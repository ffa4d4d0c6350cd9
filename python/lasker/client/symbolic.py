"""Between SymPy's expressions and Lasker's text. No text goes to `eval` or `sympify`."""

import re
import sys
from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import Any

TOKEN = re.compile(r"\s*(\d+|[-+*/^()]|[^-+*/^()\s]+(?:\(-?\d+(?:,-?\d+)*\))*)")
SQUARE_ROOT = re.compile(r"sqrt\((-?\d+)\)")
INEXACT = "coefficients are exact: write an integer or a Rational in place of the float {}"


def sympy() -> Any:
    try:
        import sympy
    except ImportError as error:
        raise ImportError(
            "this needs SymPy: pip install sympy. Without it, use str(value) or value.data",
            name="sympy",
        ) from error
    return sympy


def is_a(value: object, name: str, module: str = "sympy") -> bool:
    """Whether the value is of a class of SymPy's. That is never loaded just to say no."""
    loaded = sys.modules.get(module)
    return loaded is not None and isinstance(value, getattr(loaded, name))


def is_symbol(value: object) -> bool:
    return is_a(value, "Symbol") or is_a(value, "Indexed")


def immutable(value: Any) -> Any:
    """With a Tuple for each list, as `sympify` has to answer."""
    if isinstance(value, list | tuple):
        return sympy().Tuple(*map(immutable, value))
    if isinstance(value, str):
        raise sympy().SympifyError(value)
    return sympy().ImmutableMatrix(value) if is_a(value, "MatrixBase") else sympy().S(value)


# By way of Decimal, since int and str refuse more than 4300 digits.
def digits(integer: int) -> str:
    return str(Decimal(integer))


def integer(text: str) -> int:
    return int(Decimal(text))


def write(expr: Any, name_of: Callable[[Any], str], number: Callable[[Any], str | None]) -> str:
    """The text of an expression. `number` may write an algebraic number in the ring's terms."""

    def text(part: Any) -> str:
        if part.is_Rational:
            return digits(part.p) + ("" if part.q == 1 else "/" + digits(part.q))
        if is_symbol(part) and part.is_commutative:
            return name_of(part)
        if part.is_Float:
            raise TypeError(INEXACT.format(part))
        if part.is_Add:
            return " + ".join(map(text, part.args))
        if part.is_Mul:
            return "*".join(factors(part.args))
        if part.is_Pow and part.exp.is_Integer:
            return f"{factor(part.base)}^{digits(int(part.exp))}"
        if part.is_Pow and part.exp.is_Float:
            raise TypeError(INEXACT.format(part.exp))
        if part.is_number and (written := number(part)):
            return written
        if radicand(part):
            return f"sqrt({digits(radicand(part))})"
        if part.is_AlgebraicNumber:
            return text(part.as_expr())
        raise TypeError(
            f"{part} is no polynomial"
            + (". Adjoin it, as in ring=QQ.algebraic_field(...)" if is_algebraic(part) else "")
        )

    def factor(part: Any) -> str:
        return text(part) if is_symbol(part) else f"({text(part)})"

    def factors(parts: tuple[Any, ...]) -> list[str]:
        # SymPy splits sqrt(-5) into sqrt(5) and I, and a ring may hold neither.
        roots = [part for part in parts if radicand(part)]
        written = []
        if len(roots) > 1:
            product = sympy().Mul(*roots)
            written = [f"({number(product) or square_root(product)})"]
            parts = tuple(part for part in parts if not radicand(part))
        return written + [f"({text(part)})" if part.is_Add else text(part) for part in parts]

    return text(expr)


def is_algebraic(part: Any) -> bool:
    return bool(part.is_number and part.is_algebraic)


def radicand(part: Any) -> int:
    """The n of sqrt(n) or I, and otherwise 0."""
    if part is sympy().I:
        return -1
    is_root = part.is_Pow and part.base.is_Integer and part.exp is sympy().S.Half
    return int(part.base) if is_root else 0


def square_root(root: Any) -> str:
    """For a product of square roots of integers."""
    sign = "-" if root.as_coeff_Mul()[0] < 0 else ""
    return f"{sign}sqrt({digits(int(root**2))})"


def read(text: str, symbols: Mapping[str, Any]) -> Any:
    """The expression for a polynomial or number as Lasker writes it."""
    library = sympy()
    tokens = ["", *reversed(TOKEN.findall(text))]

    def total() -> Any:
        terms = [product()]
        while tokens[-1] in ("+", "-"):
            terms.append(product())
        return library.Add(*terms)

    def product() -> Any:
        factors = [-1] if tokens[-1] in ("+", "-") and tokens.pop() == "-" else []
        factors.append(power())
        while tokens[-1] in ("*", "/"):
            divides = tokens.pop() == "/"
            factors.append(1 / power() if divides else power())
        return library.Mul(*factors)

    def power() -> Any:
        base = atom(tokens.pop())
        if tokens[-1] == "^":
            tokens.pop()
            return base ** int(tokens.pop())
        return base

    def atom(token: str) -> Any:
        if token == "(":
            inner = total()
            tokens.pop()
            return inner
        if token.isdigit():
            return library.Integer(integer(token))
        if root := SQUARE_ROOT.fullmatch(token):
            return library.sqrt(integer(root[1]))
        return symbols[token] if token in symbols else library.Symbol(token)

    result = total()
    if tokens != [""]:
        raise ValueError(f"cannot convert {text} to SymPy")
    return result
