"""Puts the same factorisations, gcds and resultants to Lasker and to FLINT."""

import multiprocessing
import os
import statistics
import subprocess
import time
from collections.abc import Iterator
from dataclasses import dataclass
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any

import flint

HERE = Path(__file__).resolve().parent
JAR = HERE.parent / "target" / "lasker.jar"

# FLINT has a class of polynomials for each kind of coefficients, with no common type.
Poly = Any
Context = Any


def context(coefficients: str, count: int) -> Context:
    """The ring in so many variables over "Z", over Q for "0", or else modulo the prime."""
    names = tuple(f"x{i}" for i in range(count))
    if coefficients == "Z":
        return flint.fmpz_mpoly_ctx.get(names)
    if coefficients == "0":
        return flint.fmpq_mpoly_ctx.get(names)
    if int(coefficients) < 2**63:
        return flint.nmod_mpoly_ctx.get(names, modulus=int(coefficients))
    return flint.fmpz_mod_mpoly_ctx.get(names, modulus=int(coefficients))


@dataclass(frozen=True)
class Problem:
    name: str
    task: str
    coefficients: str
    count: int
    texts: tuple[str, ...]

    def line(self) -> str:
        names = ",".join(f"x{i}" for i in range(self.count))
        return ";".join([self.task, self.coefficients, names, *self.texts])

    def read(self, text: str) -> Poly:
        ring = context(self.coefficients, self.count)
        return type(ring.gen(0))(text, ring)

    def normal(self, poly: Poly) -> str:
        """One text for all the multiples of a polynomial by units."""
        if poly.is_zero():
            return "0"
        lead = poly.leading_coefficient()
        if self.coefficients == "Z":
            return str(poly if lead > 0 else -poly)
        if self.coefficients == "0":
            return str(poly / lead)
        return str(poly * pow(int(lead), -1, int(self.coefficients)))


def problem(name: str, task: str, coefficients: str, *polys: Poly) -> Problem:
    count = polys[0].context().nvars()
    return Problem(name, task, coefficients, count, tuple(str(poly) for poly in polys))


@dataclass(frozen=True)
class Answer:
    """The result in a form that can be compared, and CPU seconds; or else why there is none."""

    result: tuple[str, ...] = ()
    seconds: float = 0
    failure: str = ""


def run_driver(lines: list[str], limit: int, repeat: float = 0, audit: bool = False) -> list[str]:
    """All the lines in one JVM. Each may be repeated for some seconds, to time it."""
    home = os.environ.get("JAVA_HOME")
    java = str(Path(home, "bin", "java")) if home else "java"
    command = [java, "-Xmx2g", f"-Dlasker.audit={audit}", "-cp", str(JAR)]
    command += [str(HERE / "FactorDriver.java"), str(limit), str(repeat)]
    text = "".join(line + "\n" for line in lines)
    output = subprocess.run(command, input=text, stdout=subprocess.PIPE, text=True, check=True)
    return output.stdout.splitlines()


def ask_lasker(
    problems: list[Problem], limit: int, repeat: float = 0, audit: bool = False
) -> list[Answer]:
    lines = run_driver([each.line() for each in problems], limit, repeat, audit)
    return [_read(*pair) for pair in zip(problems, lines, strict=True)]


def _read(asked: Problem, line: str) -> Answer:
    head, *fields = line.split(";")
    if head in ("timeout", "error"):
        return Answer(failure=line)
    value = asked.read(fields[0])
    if asked.task != "factor":
        return Answer((asked.normal(value) if asked.task == "gcd" else str(value),), float(head))
    factors = [(asked.read(base), int(times)) for base, times in (f.split(":") for f in fields[1:])]
    for base, times in factors:
        value *= base**times
    if value != asked.read(asked.texts[0]):
        return Answer(failure="the factors do not multiply back")
    return Answer(_listed(asked, factors), float(head))


def _listed(asked: Problem, factors: list[tuple[Poly, int]]) -> tuple[str, ...]:
    return tuple(sorted(f"({asked.normal(base)})^{times}" for base, times in factors))


def _solve(asked: Problem, repeat: float) -> Answer:
    first, *others = (asked.read(text) for text in asked.texts)
    arguments = [*others, "x0"] if asked.task == "resultant" else others
    times: list[float] = []
    spent = 0.0
    while not times or (spent < repeat and len(times) < 10_000):
        began = time.thread_time()
        value = getattr(first, asked.task)(*arguments)
        times.append(time.thread_time() - began)
        spent += times[-1]
    if asked.task == "factor":
        return Answer(_listed(asked, value[1]), statistics.median_low(times))
    text = asked.normal(value) if asked.task == "gcd" else str(value)
    return Answer((text,), statistics.median_low(times))


def _serve(problems: list[Problem], first: int, repeat: float, pipe: Connection) -> None:
    for asked in problems[first:]:
        try:
            pipe.send(_solve(asked, repeat))
        except (ArithmeticError, RuntimeError) as failure:
            pipe.send(Answer(failure=repr(failure)))


def ask_flint(problems: list[Problem], limit: float, repeat: float = 0) -> Iterator[Answer]:
    """FLINT stalls on a rare input and cannot be interrupted, so it has a process of its own."""
    done = 0
    while done < len(problems):
        ours, theirs = multiprocessing.Pipe(duplex=False)
        worker = multiprocessing.Process(target=_serve, args=(problems, done, repeat, theirs))
        worker.start()
        theirs.close()
        try:
            while done < len(problems):
                done += 1
                if not ours.poll(limit):
                    yield Answer(failure="timeout")
                    break
                yield ours.recv()
        except EOFError:
            yield Answer(failure="crash")
        finally:
            worker.kill()
            worker.join()
