"""Times factorisation over extension fields, powers of short polynomials, and the sieve.

python3 bench/factor_limits.py [fields] [powers] [sieve]
"""

import argparse
import resource
import sys

import flint
from flint_peer import run_driver


def cyclotomic(p: int) -> str:
    return "+".join(f"a^{k}" for k in range(p - 1, 0, -1)) + "+1"


def swinnerton_dyer(count: int) -> str:
    coefficients = flint.fmpz_poly.swinnerton_dyer(count).coeffs()
    return "".join(f"{int(c):+}*x^{k}" for k, c in enumerate(coefficients) if c).lstrip("+")


# The name, the number of factors, and the driver's line after its task.
FIELDS = [
    *(
        (f"x^{p}-y^{p}, cyclotomic field", p, f"0;x,y,a;x^{p}-y^{p};{cyclotomic(p)}")
        for p in (11, 17, 23)
    ),
    ("x^120-1 over Q(i)", 24, "0;x,a;x^120-1;a^2+1"),
    ("x^12-x-1 over the field of a root", 2, "0;x,a;x^12-x-1;a^12-a-1"),
    ("Swinnerton-Dyer, 3 square roots", 8, f"0;x,a,b,c;{swinnerton_dyer(3)};a^2-2;b^2-3;c^2-5"),
    (
        "Swinnerton-Dyer, 4 square roots",
        16,
        f"0;x,a,b,c,d;{swinnerton_dyer(4)};a^2-2;b^2-3;c^2-5;d^2-7",
    ),
    ("x^255-1 over GF(2^8)", 255, "2;x,a;x^255-1;a^8+a^4+a^3+a+1"),
    ("Its own modulus over GF(2^64)", 64, "2;x,a;x^64+x^4+x^3+x+1;a^64+a^4+a^3+a+1"),
    ("x^80-y^80 over GF(9)", 44, "3;x,y,a;x^80-y^80;a^2+1"),
]

POWERS = [
    ("Z", "x+1", 1000),
    ("Z", "x+y+1", 6),
    ("Z", "x+y+1", 36),
    ("Z", "x+y+1", 60),
    ("Z", "x+y+z+w+1", 6),
    ("Z", "x+y+z+w+1", 16),
    ("Z", "x^9+x^2*y+z^3+w*x+y+z*w^5+1", 8),
    ("7", "x+y+z+1", 40),
    ("32003", "x+y+z+1", 8),
    ("32003", "x^2+x+1", 1000),
    ("2147483647", "x+2*y+3*z+5", 8),
    ("2147483647", "x+2*y+5", 54),
]


def fields() -> bool:
    """Each is run once, in a JVM that has done only the cases before it."""
    lines = run_driver([f"tower;{line}" for _, _, line in FIELDS], 60)
    print("| Case | Seconds |\n|---|---:|")
    for (name, count, _), line in zip(FIELDS, lines, strict=True):
        seconds, *parts = line.split(";")
        if len(parts) != 1 + count:
            print(f"{name}: {line}")
            return False
        print(f"| {name} | {float(seconds):.2f} |")
    return True


def powers() -> bool:
    asked = [
        f"{task};{p};x,y,z,w;{f};x^{e}" for p, f, e in POWERS for task in ("power", "products")
    ]
    # The first round warms the JVM up.
    lines = [line.split(";") for line in run_driver(asked * 2, 60, 0.15)[len(asked) :]]
    print("| Power | Over | ms | By repeated products, ms |\n|---|---|---:|---:|")
    for (p, f, e), quick, slow in zip(POWERS, lines[::2], lines[1::2], strict=True):
        print(f"| ({f})^{e} | {p} | {float(quick[0]) * 1e3:.3f} | {float(slow[0]) * 1e3:.3f} |")
    return [line[1:] for line in lines[::2]] == [line[1:] for line in lines[1::2]]


def sieve() -> bool:
    """The time is that of all the JVM's threads, with its start."""
    primes = [
        next(n for n in range(start, 2 * start) if flint.fmpz(n).is_prime())
        for start in (7 * 10**29, 9 * 10**29)
    ]
    before = resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime
    (line,) = run_driver([f"primes;Z;x;{primes[0] * primes[1]}"], 600)
    spent = resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime - before
    print(f"A product of two primes of 30 digits: {spent:.1f} CPU seconds")
    return line.endswith(";2")


def main() -> int:
    parts = {"fields": fields, "powers": powers, "sieve": sieve}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", default=list(parts))
    passed = [parts[name]() for name in parser.parse_args().names]
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
