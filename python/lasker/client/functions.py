"""The commonest commands as functions, under the names that they have in a cell.

An ideal is a list of polynomials. A module is a list of vectors, or a SymPy matrix whose columns
generate it. A polynomial is a SymPy expression or a string. Earlier results serve too.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, cast

from lasker.client.arguments import Entries, Text, settled, vector_entries
from lasker.client.errors import LaskerError
from lasker.client.session import Options, default_session
from lasker.client.symbolic import is_a
from lasker.client.values import (
    Decomposition,
    Factorization,
    Ideal,
    List,
    Module,
    Solutions,
    Value,
)

if TYPE_CHECKING:
    from typing_extensions import Unpack


def call(command: str, *arguments: Any, **options: Unpack[Options]) -> Any:
    """Any command of docs/commands.md. All the functions here take these options:

    ring: "ZZ" by default; "QQ", "GF(7)", "ZZ[sqrt(-5)]", "QQ[x,y]/<x*y>", or a domain of SymPy
    variables: the variables in their order; by default, the names that occur, by the alphabet
    order: "grevlex" by default; "lex", "grlex", or any ordering of Lasker's
    timeout: a limit in seconds
    """
    try:
        return default_session().call(command, *arguments, **options)
    except LaskerError as error:
        # The client's own frames would bury the message.
        raise error.with_traceback(None) from None


def primdec(module: Any, *, method: str | None = None, **options: Unpack[Options]) -> Decomposition:
    """A minimal primary decomposition of an ideal or module; over Z unless `ring` says otherwise.

    >>> [pair.prime for pair in primdec(["6x", "x^2"])]
    [<x>, <2, x>, <3, x>]
    """
    more = [] if method is None else [Text(method)]
    return cast(Decomposition, call("primdec", module, *more, **options))


def verify(decomposition: Decomposition, **options: Unpack[Options]) -> Value:
    """Checks a decomposition from the definitions. The checklist is true if all is well."""
    return cast(Value, call("verify", decomposition, **options))


def ass(module: Any, **options: Unpack[Options]) -> List:
    """The associated primes."""
    return cast(List, call("ass", module, **options))


def minAss(module: Any, **options: Unpack[Options]) -> List:
    """The minimal associated primes."""
    return cast(List, call("minAss", module, **options))


def radical(module: Any, **options: Unpack[Options]) -> Ideal:
    """The radical of an ideal, or of the annihilator of a module's quotient."""
    return cast(Ideal, call("radical", module, **options))


def isPrime(module: Any, **options: Unpack[Options]) -> bool:
    """Whether an ideal, module or integer is prime."""
    return bool(call("isPrime", module, **options))


def isPrimary(module: Any, **options: Unpack[Options]) -> bool:
    """Whether there is exactly one associated prime."""
    return bool(call("isPrimary", module, **options))


def dim(module: Any, **options: Unpack[Options]) -> int:
    """The Krull dimension of the quotient. That of Z is 1."""
    return int(call("dim", module, **options))


def std(module: Any, **options: Unpack[Options]) -> Ideal | Module:
    """The reduced Gröbner basis; over Z, the strong one."""
    return cast(Ideal | Module, call("std", module, **options))


def reduce(element: Any, module: Any, **options: Unpack[Options]) -> Any:
    """The normal form of a polynomial or vector, which is zero just for members."""
    element, module = settled(element), settled(module)
    of_vectors = (
        isinstance(module, Module)
        or is_a(module, "MatrixBase")
        or (isinstance(module, list) and any(vector_entries(each) for each in module))
    )
    if of_vectors and isinstance(element, list) and not any(map(vector_entries, element)):
        element = Entries(element)
    return call("reduce", element, module, **options)


def intersect(*modules: Any, **options: Unpack[Options]) -> Ideal | Module:
    """The intersection."""
    return cast(Ideal | Module, call("intersect", *modules, **options))


def quotient(module: Any, by: Any, **options: Unpack[Options]) -> Ideal | Module:
    """The quotient module : by."""
    return cast(Ideal | Module, call("quotient", module, by, **options))


def sat(module: Any, by: Any, **options: Unpack[Options]) -> Ideal | Module:
    """The saturation by a polynomial or an ideal."""
    return cast(Ideal | Module, call("sat", module, by, **options))


def eliminate(module: Any, unwanted: Any, **options: Unpack[Options]) -> Ideal | Module:
    """The part that is free of a variable, or of a list of them."""
    return cast(Ideal | Module, call("eliminate", module, unwanted, **options))


def syz(module: Any, **options: Unpack[Options]) -> Module:
    """The relations among the generators."""
    return cast(Module, call("syz", module, **options))


def factor(polynomial: Any, **options: Unpack[Options]) -> Factorization:
    """The irreducible factors of a polynomial or integer. Over Z the primes are among them."""
    return cast(Factorization, call("factor", polynomial, **options))


def solve(ideal: Any, **options: Unpack[Options]) -> Solutions:
    """The points at which the polynomials vanish, if they are finitely many."""
    return cast(Solutions, call("solve", ideal, **options))
