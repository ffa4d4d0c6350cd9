"""Lasker's values in Python. They are copies, and outlive their session."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Generic, TypeVar, overload

from lasker.client import symbolic

Data = dict[str, Any]
Item = TypeVar("Item")

FORMULA = re.compile(r"\$\\displaystyle ([^$]*)\$")


@dataclass(frozen=True)
class Context:
    """What the values of one result share."""

    ring: Data | None
    symbols: Mapping[str, Any]
    """The SymPy objects that were passed in, by their names in Lasker."""


def make(data: Data, context: Context, forms: Mapping[str, str] | None = None) -> "Value":
    """`forms` holds text, LaTeX and HTML. A value within another has them in its data."""
    kind = KINDS.get(data["type"], List if "items" in data else Value)
    return kind(data, Context(data.get("ring", context.ring), context.symbols), forms or data)


def bare(data: Any) -> Any:
    """The data without what only serves to show it."""
    if isinstance(data, dict):
        shown = ("text", "latex", "ring") if "type" in data and "ordering" not in data else ()
        return {key: bare(field) for key, field in data.items() if key not in shown}
    return [bare(item) for item in data] if isinstance(data, list) else data


class Value:
    """Any value. Two are equal if they are written alike, in the same ring."""

    def __init__(self, data: Data, context: Context, forms: Mapping[str, str]) -> None:
        self.data = data
        """The structured form, as docs/json.md describes it."""
        self._context = context
        self._forms = forms

    @property
    def type(self) -> str:
        """As `typeof` says it."""
        return str(self.data["type"])

    @property
    def text(self) -> str:
        return self._forms["text"]

    @property
    def ring(self) -> str | None:
        """Such as "ZZ[x,y]"."""
        return str(self._context.ring["text"]) if self._context.ring else None

    def to_sympy(self) -> Any:
        raise TypeError(f"SymPy has no counterpart of the type {self.type}. See its .data")

    def _read(self, text: str) -> Any:
        return symbolic.read(text, self._context.symbols)

    def _part(self, data: Data) -> Any:
        return make(data, self._context)

    def _element(self, text: str) -> "Element":
        return Element({"type": "poly", "value": text}, self._context, {"text": text})

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return self._forms.get("abridged", self.text)

    def __bool__(self) -> bool:
        return bool(self.data.get("passed", self.type != "none"))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Value):
            return NotImplemented
        return self.ring == other.ring and bool(bare(self.data) == bare(other.data))

    def __hash__(self) -> int:
        return hash(repr(bare(self.data)))

    def _repr_html_(self) -> str | None:
        return self._forms.get("html")

    def _repr_latex_(self) -> str | None:
        if "latex" in self._forms:
            return self._forms["latex"]
        try:
            return f"$\\displaystyle {symbolic.sympy().latex(self.to_sympy())}$"
        except ImportError:
            return None

    def _latex(self, printer: Any) -> str:
        """For `sympy.latex`, which after `init_printing` also typesets tuples and lists."""
        if formula := FORMULA.fullmatch(self._forms.get("latex", "")):
            return formula[1]
        try:
            return str(printer._print(self.to_sympy()))
        except TypeError:
            return str(printer.emptyPrinter(self))


class Element(Value):
    """An integer, truth value, number or polynomial. SymPy takes it wherever it takes its own."""

    def to_sympy(self) -> Any:
        value = self.data["value"]
        return symbolic.sympy().S(value) if isinstance(value, bool) else self._read(value)

    def _sympy_(self) -> Any:
        return self.to_sympy()

    @cached_property
    def _integer(self) -> int | None:
        value = self.data["value"]
        if isinstance(value, bool):
            return int(value)
        return symbolic.integer(value) if value.removeprefix("-").isdigit() else None

    def __int__(self) -> int:
        if self._integer is None:
            raise TypeError(f"{self!r} is no integer")
        return self._integer

    def __bool__(self) -> bool:
        return self.data["value"] not in (False, "0")

    def __eq__(self, other: object) -> bool:
        if isinstance(other, int):
            return self._integer == other
        if symbolic.is_a(other, "Basic"):
            return bool(self.to_sympy() == other)
        if isinstance(other, Element):
            return bool(self.data["value"] == other.data["value"]) and self.ring == other.ring
        return NotImplemented

    def __hash__(self) -> int:
        return hash(self.data["value"] if self._integer is None else self._integer)


class String(Value):
    def to_sympy(self) -> str:
        return self.text


class Collection(Value, Sequence[Item], Generic[Item]):
    """A value with parts, which count from 0 here."""

    def _parts(self) -> list[Item]:
        raise NotImplementedError

    @cached_property
    def _items(self) -> tuple[Item, ...]:
        return tuple(self._parts())

    @overload
    def __getitem__(self, index: int) -> Item: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[Item]: ...
    def __getitem__(self, index: int | slice) -> Item | Sequence[Item]:
        return self._items[index]

    def __len__(self) -> int:
        return len(self._items)

    def __bool__(self) -> bool:
        return bool(self._items)

    def to_sympy(self) -> Any:
        items: tuple[Any, ...] = self._items
        return [item.to_sympy() for item in items]

    def _sympy_(self) -> Any:
        return symbolic.immutable(self.to_sympy())


class List(Collection[Any]):
    """A list, or a table by its rows."""

    def _parts(self) -> list[Any]:
        return [self._part(item) for item in self.data["items"]]

    # A list within another value comes without text and LaTeX of its own.
    @property
    def text(self) -> str:
        return self._forms.get("text") or f"list({', '.join(item.text for item in self)})"

    def _repr_latex_(self) -> str | None:
        return self._forms.get("latex") or f"[{', '.join(item._repr_latex_() for item in self)}]"


class Vector(Collection[Element]):
    """A vector or intvec, by its entries."""

    def _parts(self) -> list[Element]:
        return [self._element(entry) for entry in self.data["entries"]]


def vector(entries: list[str], context: Context) -> Vector:
    return Vector(
        {"type": "vector", "entries": entries}, context, {"text": f"[{','.join(entries)}]"}
    )


class Generated(Collection[Item]):
    def __contains__(self, item: object) -> bool:
        """Membership, which Lasker decides; not whether it is one of the generators."""
        from lasker.client.functions import reduce

        remainder = reduce(item, self)
        parts: list[Any] = [remainder]
        while any(isinstance(part, Collection) for part in parts):
            parts = [entry for part in parts for entry in part]
        return not any(parts)


class Ideal(Generated[Element]):
    """The sequence of its generators."""

    def _parts(self) -> list[Element]:
        return [self._element(generator) for generator in self.data["generators"]]


class Module(Generated[Vector]):
    """The sequence of its generators, each a vector with `rank` entries."""

    @property
    def rank(self) -> int:
        return int(self.data["rank"])

    def _parts(self) -> list[Vector]:
        return [vector(entries, self._context) for entries in self.data["generators"]]


class Matrix(Collection[Vector]):
    """A matrix or intmat, by its rows."""

    def _parts(self) -> list[Vector]:
        return [vector(entries, self._context) for entries in self.data["rows"]]

    def to_sympy(self) -> Any:
        entries = [entry.to_sympy() for row in self for entry in row]
        return symbolic.sympy().Matrix(len(self), self.data["columns"], entries)


class Pair(tuple[Ideal | Module, Ideal]):
    """A primary component and its prime."""

    embedded: bool

    @property
    def component(self) -> Ideal | Module:
        return self[0]

    @property
    def prime(self) -> Ideal:
        return self[1]

    def to_sympy(self) -> tuple[list[Any], list[Any]]:
        return self.component.to_sympy(), self.prime.to_sympy()

    def _repr_latex_(self) -> str:
        kind = "embedded" if self.embedded else "isolated"
        return f"{self.component._repr_latex_()} with the {kind} prime {self.prime._repr_latex_()}"


class Decomposition(Collection[Pair]):
    """A minimal primary decomposition: a sequence of pairs, the isolated ones first."""

    @property
    def undecomposed(self) -> Ideal | Module | None:
        """What the method "partial" has left, if anything."""
        return self._part(self.data["remainder"]) if "remainder" in self.data else None

    def _parts(self) -> list[Pair]:
        return [self._pair(data) for data in self.data["components"]]

    def _pair(self, data: Data) -> Pair:
        pair = Pair((self._part(data["component"]), self._part(data["prime"])))
        pair.embedded = data["embedded"]
        return pair


class Factorization(Collection[tuple[Element, int]]):
    """The pairs of an irreducible factor and its exponent."""

    @property
    def unit(self) -> Element:
        unit: Element = self._part(self.data["unit"])
        return unit

    def _parts(self) -> list[tuple[Element, int]]:
        return [(base, int(exponent)) for base, exponent in map(self._part, self.data["factors"])]

    def to_sympy(self) -> tuple[Any, list[tuple[Any, int]]]:
        """In the shape that `factor_list` gives."""
        return self.unit.to_sympy(), [(base.to_sympy(), exponent) for base, exponent in self]


class Solutions(Collection[Data]):
    """The points, each with its coordinates, its multiplicity and whether it is real."""

    def _parts(self) -> list[Data]:
        return list(self.data["points"])

    def to_sympy(self) -> list[dict[Any, Any]]:
        """In the shape that `solve` gives with `dict=True`."""
        variables = [self._read(name) for name in (self._context.ring or {})["variables"]]
        return [
            dict(zip(variables, map(self._number, point["coordinates"]), strict=True))
            for point in self
        ]

    def _number(self, coordinate: Data) -> Any:
        if "exact" in coordinate:
            return self._read(coordinate["exact"])
        sympy = symbolic.sympy()
        return sympy.Float(coordinate["re"], "") + sympy.I * sympy.Float(coordinate["im"], "")


class Resolution(Collection[Matrix]):
    """The sequence of its maps."""

    def _parts(self) -> list[Matrix]:
        return [self._part(matrix) for matrix in self.data["maps"]]


class HilbertSeries(Value):
    def to_sympy(self) -> Any:
        """A rational function of t."""
        sympy = symbolic.sympy()
        t = sympy.Symbol("t")
        terms = zip(self.data["coefficients"], self.data["exponents"], strict=True)
        numerator = sympy.Add(*(symbolic.integer(c) * t ** int(e) for c, e in terms))
        return numerator / sympy.Mul(*(1 - t**weight for weight in self.data["weights"]))


KINDS: dict[str, type[Value]] = {
    **dict.fromkeys(("int", "bigint", "number", "poly"), Element),
    **dict.fromkeys(("vector", "intvec", "bigintvec"), Vector),
    **dict.fromkeys(("matrix", "intmat", "bigintmat"), Matrix),
    "string": String,
    "ideal": Ideal,
    "module": Module,
    "decomposition": Decomposition,
    "factorization": Factorization,
    "solutions": Solutions,
    "resolution": Resolution,
    "hilbert series": HilbertSeries,
}
