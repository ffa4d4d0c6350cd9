"""Turns Python's objects into the data of a request."""

import numbers
import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from lasker.client import symbolic
from lasker.client.symbolic import is_a, is_symbol
from lasker.client.values import Data, Element, Pair, Value, Vector, bare

NAME = re.compile(r"[^\W\d_]\w*'*(\((0|-?[1-9]\d*)(,(0|-?[1-9]\d*))*\))*")
ORDERINGS = {"lex": "lp", "grlex": "Dp", "grevlex": "dp"}


@dataclass(frozen=True)
class Text:
    """An argument that is a string for Lasker too. A plain `str` is a polynomial."""

    text: str


@dataclass(frozen=True)
class Entries:
    """A flat list that is one vector, and not the generators of an ideal."""

    entries: list[Any]


def is_sparse_poly(value: object) -> bool:
    return is_a(value, "PolyElement", "sympy.polys.rings")


def is_container(value: object) -> bool:
    single = isinstance(value, str | bytes | Mapping | Value | Pair) or is_a(value, "Expr")
    return isinstance(value, Iterable) and not single and not is_a(value, "MatrixBase")


def settled(value: Any) -> Any:
    """With lists for all containers, so that it can be read twice."""
    if is_a(value, "GroebnerBasis"):
        return value.polys
    if is_a(value, "ModuleImplementedIdeal", "sympy.polys.agca.ideals"):
        ring, poly = value.ring, symbolic.sympy().Poly
        if not ring.is_PolynomialRing or not ring.order.is_global:
            raise TypeError(f"an ideal of {ring} cannot be passed in. Pass its generators")
        return [poly(ring.to_sympy(g), *ring.symbols, domain=ring.domain) for g in value.gens]
    return [settled(item) for item in value] if is_container(value) else value


def leaves(value: Any) -> Iterator[Any]:
    if isinstance(value, list | Pair | Entries):
        for item in value.entries if isinstance(value, Entries) else value:
            yield from leaves(item)
    else:
        yield value


def vector_entries(value: Any) -> list[Any] | None:
    if isinstance(value, list | Vector) or (is_a(value, "MatrixBase") and 1 in value.shape):
        return list(value)
    return None


class Arguments:
    """The arguments of one request, with a name in Lasker for each of SymPy's symbols."""

    def __init__(self, values: list[Any], reserved: frozenset[str]) -> None:
        """The values are settled. The ring and the variables are among them, if they are given."""
        self.symbols: dict[str, Any] = {}
        self._names: dict[Any, str] = {}
        self._reserved = reserved
        self._variables: list[str] = []
        self._first: list[str] = []
        self._field: Any = None
        self._leaves = list(leaves(values))
        self._texts = [leaf for leaf in self._leaves if isinstance(leaf, str)]
        for leaf in self._leaves:
            if isinstance(leaf, Value):
                self._adopt(leaf)
        found: set[Any] = set()
        for leaf in self._leaves:
            if is_a(leaf, "Basic") or is_a(leaf, "MatrixBase"):
                found |= leaf.free_symbols
        # Of namesakes, the plainest keeps the name.
        for symbol in sorted(filter(is_symbol, found), key=precedence):
            self._reserve(symbol)

    def _adopt(self, value: Value) -> None:
        """Takes over the names of an earlier result."""
        if ring := value._context.ring:
            self._texts.append(ring["text"])
            for name in ring["variables"] + ring["parameters"] + ring["roots"]:
                if (symbol := value._context.symbols.get(name)) is None:
                    continue
                if self.symbols.setdefault(name, symbol) != symbol:
                    raise ValueError(
                        f"{name} stands for different things in these results."
                        " Pass one of them by its .to_sympy()"
                    )
                self._names[symbol] = name

    def _reserve(self, symbol: Any) -> str:
        if symbol not in self._names:
            name = str(getattr(symbol, "name", symbol)) if is_symbol(symbol) else ""
            if not self._is_free(name):
                name = self._substitute(name)
            self._names[symbol], self.symbols[name] = name, symbol
        return self._names[symbol]

    def _is_free(self, name: str) -> bool:
        return (
            NAME.fullmatch(name) is not None
            and all(map(is_name_part, name))
            and name.partition("(")[0] not in self._reserved
            and name not in self.symbols
        )

    def _substitute(self, odd: str) -> str:
        """A name that looks like it, and that no string of the request can mean."""
        plain = "".join(
            c if c.isalnum() and is_name_part(c) else " "
            for c in unicodedata.normalize("NFKC", odd)
        )
        name = "_".join(plain.split())
        name = name if name[:1].isalpha() else "a" if not name else "a_" + name
        while not self._is_free(name) or any(name in text for text in self._texts):
            name += "'"
        return name

    def _name(self, symbol: Any) -> str:
        if not (isinstance(symbol, str) or is_symbol(symbol)):
            raise TypeError(f"a variable is a name or a Symbol, not {symbol!r}")
        name = symbol if isinstance(symbol, str) else self._reserve(symbol)
        self._variables.append(name)
        return name

    def symbol_names(self) -> list[str]:
        """The names that have been written, each of which must be exactly one variable."""
        return list(dict.fromkeys(self._variables))

    def ring_fields(self, ring: Any, variables: list[Any] | None, order: Any) -> Data:
        """Call this before `form`, since it decides how algebraic numbers are written."""
        fields: Data = {"ring": self._implied_ring() if ring is None else self._ring(ring)}
        for leaf in self._leaves:
            if isinstance(leaf, Value) and leaf._context.ring and variables is None:
                self._first += leaf._context.ring["variables"]
            elif is_a(leaf, "Poly") or is_sparse_poly(leaf):
                gens = leaf.gens if is_a(leaf, "Poly") else leaf.ring.symbols
                self._first += [self._reserve(each) for each in gens if is_symbol(each)]
        if variables is not None:
            fields["variables"] = [self._name(variable) for variable in variables]
        if order is not None:
            fields["ordering"] = ORDERINGS.get(str(order), str(order))
        return fields | {"first": list(dict.fromkeys(self._first))}

    def _implied_ring(self) -> str:
        """Earlier results and Polys bring their coefficients along."""
        told: set[str] = set()
        whole: set[str] = set()
        for leaf in self._leaves:
            if isinstance(leaf, Value) and (ring := leaf._context.ring):
                (whole if ring["relations"] else told).add(
                    ring["text" if ring["relations"] else "coefficients"]
                )
            elif is_a(leaf, "Poly") or is_sparse_poly(leaf):
                domain = leaf.domain if is_a(leaf, "Poly") else leaf.ring.domain
                while domain.is_PolynomialRing:
                    domain = domain.domain
                if not (domain.is_ZZ or domain.is_EX):
                    told.add(self._ring(domain))
        rings = sorted(told | whole)
        if len(rings) > 1:
            raise ValueError(f"the arguments are over {' and '.join(rings)}. Choose with ring=")
        return rings[0] if rings else "ZZ"

    def _ring(self, ring: Any) -> str:
        if isinstance(ring, str):
            return ring
        if is_a(ring, "PolyRing", "sympy.polys.rings"):
            ring = ring.to_domain()
        if not is_a(ring, "Domain"):
            raise TypeError(f'a ring is a text such as "QQ", or a domain of SymPy, not {ring!r}')
        if ring.is_ZZ or ring.is_QQ:
            return "ZZ" if ring.is_ZZ else "QQ"
        if ring.is_FiniteField:
            return "ZZ/" + symbolic.digits(int(ring.characteristic()))
        if ring.is_GaussianRing or ring.is_GaussianField:
            return "ZZ[sqrt(-1)]" if ring.is_GaussianRing else "QQ(sqrt(-1))"
        if ring.is_AlgebraicField:
            return self._number_field(ring)
        if ring.is_PolynomialRing:
            return f"{self._ring(ring.domain)}[{','.join(map(self._name, ring.symbols))}]"
        if ring.is_FractionField:
            field = self._ring(ring.domain.get_field())
            field = re.sub(r"^ZZ/(\d+)$", r"GF(\1)", field)
            return f"{field}({','.join(map(self._name, ring.symbols))})"
        if not ring.is_Exact:
            raise TypeError(f"coefficients are exact, and those of {ring} are floats")
        raise TypeError(f"Lasker has no counterpart of the domain {ring}")

    def _number_field(self, field: Any) -> str:
        roots = [symbolic.sympy().sympify(root).as_expr() for root in field.orig_ext]
        coefficients = field.mod.to_list()
        if len(coefficients) - 1 == 2 ** len(roots) and all((r**2).is_Integer for r in roots):
            return f"QQ({','.join(f'sqrt({symbolic.digits(int(r**2))})' for r in roots)})"
        self._field = field
        return f"QQ({self._reserve(field.ext.as_expr())} : {self._in_generator(coefficients)})"

    def _in_generator(self, coefficients: list[Any]) -> str:
        name = self._reserve(self._field.ext.as_expr())
        return " + ".join(
            f"{fraction(c)}*{name}^{power}" for power, c in enumerate(reversed(coefficients))
        )

    def _number(self, number: Any) -> str | None:
        if self._field is None:
            return None
        try:
            return f"({self._in_generator(self._field.from_sympy(number).to_list())})"
        except symbolic.sympy().CoercionFailed:
            raise TypeError(f"{number} is no number of {self._field}") from None

    def polynomial(self, value: Any) -> str:
        if isinstance(value, str):
            return value
        if isinstance(value, Element) and isinstance(value.data["value"], str):
            self._require_variables(value)
            return value.data["value"]
        if is_a(value, "Poly") or is_sparse_poly(value):
            value = value.as_expr()
        if is_a(value, "Expr") and not value.is_Matrix:
            return symbolic.write(value, self._name, self._number)
        if isinstance(value, numbers.Rational) and not isinstance(value, bool):
            return fraction(value)
        if isinstance(value, float | complex | numbers.Real) and not isinstance(value, bool):
            raise TypeError(symbolic.INEXACT.format(value))
        advice = ". Write lhs - rhs" if is_a(value, "Equality") else ""
        raise TypeError(f"expected a polynomial, but got {type(value).__name__} {value!r}{advice}")

    def _require_variables(self, value: Value) -> None:
        if value._context.ring:
            self._variables += value._context.ring["variables"]

    def form(self, value: Any) -> Data:
        if isinstance(value, Value):
            return self._earlier(value)
        if isinstance(value, Text):
            return {"type": "string", "value": value.text}
        if isinstance(value, Entries):
            return {"type": "vector", "entries": list(map(self.polynomial, value.entries))}
        if isinstance(value, numbers.Integral) and not isinstance(value, bool):
            return {"type": "int", "value": symbolic.digits(int(value))}
        if is_a(value, "MatrixBase"):
            rows = [list(map(self.polynomial, row)) for row in value.tolist()]
            return {"type": "matrix", "columns": value.cols, "rows": rows}
        if isinstance(value, list | Pair):
            return self._collection(list(value))
        return {"type": "poly", "value": self.polynomial(value)}

    def _earlier(self, value: Value) -> Data:
        self._require_variables(value)
        data: Data = bare(value.data)
        if isinstance(data.get("value"), bool):
            data["value"] = str(int(data["value"]))
        return data | {"ring": value._context.ring}

    def _collection(self, items: list[Any]) -> Data:
        vectors = [entries for entries in map(vector_entries, items) if entries is not None]
        if vectors and len(vectors) < len(items):
            raise TypeError("the generators are all polynomials or all vectors, not some of each")
        if any(map(is_whole, leaves(items))):
            return {"type": "list", "items": list(map(self.form, items))}
        if vectors:
            generators = [list(map(self.polynomial, entries)) for entries in vectors]
            return {"type": "module", "rank": len(vectors[0]), "generators": generators}
        return {"type": "ideal", "generators": list(map(self.polynomial, items))}


def is_whole(value: Any) -> bool:
    """Whether it cannot be a generator, so that what holds it is a list."""
    return isinstance(value, Value | Text) and not isinstance(value, Element | Vector)


def is_name_part(character: str) -> bool:
    """Lasker reads some letters as signs, and others as their plain forms."""
    return character.isascii() or (
        unicodedata.category(character) in ("Ll", "Lu", "Lo")
        and unicodedata.normalize("NFKC", character) == character
        and ord(character) < 0x10000
    )


def precedence(symbol: Any) -> tuple[bool, int, str]:
    plain = NAME.fullmatch(symbol.name) is not None and not symbol.is_Dummy
    return not plain, len(symbol.assumptions0), symbolic.sympy().srepr(symbol)


def fraction(number: Any) -> str:
    top, bottom = (symbolic.digits(int(n)) for n in (number.numerator, number.denominator))
    return top if bottom == "1" else f"{top}/{bottom}"
