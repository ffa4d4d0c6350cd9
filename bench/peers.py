"""Times the peers, each in a process of its own, and has them check Lasker's bases."""

import os
import re
import shutil
import sysconfig
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import msolve
from cases import Case
from processes import Finished, Timing, median, run_script

ARGUMENTS = {
    "Singular": ["Singular", "-q", "--no-rc", "--no-tty"],
    "Macaulay2": ["M2", "--script"],
    "msolve": ["msolve", "-g", "2", "-v", "1", "-t", str(os.cpu_count()), "-f"],
}
REPEAT_BELOW_SECONDS = 1.0
# What a peer may take to start, to read its input and to print, beyond the time limit.
START_SECONDS = {"Singular": 0.5, "Macaulay2": 2.0, "msolve": 3.0}


def command(peer: str) -> list[str]:
    """A program that requirements.txt installed for this Python wins over one on the PATH."""
    program, *options = ARGUMENTS[peer]
    wheels = Path(sysconfig.get_path("platlib"), "sage_wheels/bin")
    return [shutil.which(program, path=wheels) or program, *options]


@dataclass(frozen=True)
class PeerResult:
    timing: Timing
    agrees: bool | None


def singular_timed(case: Case, call: str) -> str:
    rank = f'attrib(N,"rank",{case.rank});' if case.rank > 1 else ""
    return f"""system("--ticks-per-sec",1000000);
{case.declaration()}{rank}
int benchStart=rtimer; def benchResult={call}(N); "@micros "+string(rtimer-benchStart);
"""


def singular_decomposition(case: Case) -> str:
    if case.coefficients == "integer":
        library, call = "primdecint", "primdecZ" if case.rank == 1 else "primdecZM"
    else:
        library, call = "mprimdec", "primdecGTZ" if case.rank == 1 else "modDec"
    return f'LIB "{library}.lib";\n{singular_timed(case, call)}quit;'


def singular_basis(case: Case, ours: list[str]) -> str:
    """Lasker's basis is right if it lies in the ideal and has all its leading terms."""
    check = f"""ideal ours={",".join(ours)}; ideal leads=lead(ours); attrib(leads,"isSB",1);
"@agrees "+string(size(reduce(ours,benchResult))+size(reduce(lead(benchResult),leads))==0);
"""
    return singular_timed(case, "std") + (check if ours else "") + "quit;"


def macaulay2_row(polynomials: list[str]) -> str:
    """As monomials times coefficients, since Macaulay2 is slow to read long sums."""
    coefficients: dict[str, list[str]] = {}
    for column, polynomial in enumerate(polynomials):
        for sign, number, monomial in re.findall(r"([-+]?)(?=\w)([\d/]*)\*?([^-+]*)", polynomial):
            row = coefficients.setdefault(monomial or "1_R", ["0"] * len(polynomials))
            row[column] = sign.strip("+") + (number or "1")
    rows = ",".join("{" + ",".join(row) + "}" for row in coefficients.values())
    return f"matrix(R, {{{{{','.join(coefficients)}}}}}) * promote(matrix{{{rows}}}, R)"


def macaulay2_domain(case: Case) -> str:
    return {"integer": "ZZ", "0": "QQ"}.get(case.coefficients, f"(ZZ/{case.coefficients})")


def macaulay2_decomposition(case: Case) -> str:
    """Variables are renamed, since Macaulay2 protects many short names."""
    names = {name: f"v{i}" for i, name in enumerate(case.variables)}
    rows = ",".join("{" + ",".join(row) + "}" for row in case.generators)
    rows = re.sub(r"[A-Za-z]\w*", lambda name: names[name.group()], rows)
    matrix = f"transpose matrix(R, {{{rows}}})"
    return f"""R = {macaulay2_domain(case)}[{",".join(names.values())}];
N = {"ideal" if case.rank == 1 else "coker"} {matrix};
result = elapsedTiming primaryDecomposition N;
print("@micros " | toString round(1e6 * result#0));
"""


def macaulay2_basis(case: Case, ours: list[str]) -> str:
    domain = macaulay2_domain(case)
    basis = "gens gb N" if domain in ("ZZ", "QQ") else 'groebnerBasis(N, Strategy => "F4")'
    check = f"""ours = {macaulay2_row(ours)}; theirs = result#1;
agrees = ours % forceGB theirs == 0 and leadTerm theirs % forceGB leadTerm ours == 0;
print("@agrees " | (if agrees then "1" else "0"));
"""
    return f"""R = {domain}[{",".join(case.variables)}];
N = ideal({",".join(row[0] for row in case.generators)});
result = elapsedTiming {basis};
print("@micros " | toString round(1e6 * result#0));
{check if ours else ""}"""


BASIS_SCRIPTS: dict[str, Callable[[Case, list[str]], str]] = {
    "Singular": singular_basis,
    "Macaulay2": macaulay2_basis,
}


def timing_of(done: Finished, limit: float) -> Timing:
    micros = re.search(r"^@micros (\d+)", done.output, re.MULTILINE)
    before = done.output[: micros.start()] if micros else done.output
    error = re.search(r"^\s*\? (.*)", before, re.MULTILINE)
    if error:
        return Timing(limit, error=error.group(1))
    if micros and int(micros.group(1)) < limit * 1e6:
        return Timing(max(1, int(micros.group(1))) / 1e6)
    if micros or done.timed_out:
        return Timing(limit, timed_out=True)
    return Timing(limit, error="ended without an answer " + done.errors.strip()[-80:])


def measure(peer: str, script: str, unchecked: str, limit: float, runs: int) -> PeerResult:
    """Runs the script once, and a quick case again without its check."""
    done = run_script(command(peer), script, limit + START_SECONDS[peer], reprieve="@micros")
    samples = [timing_of(done, limit)]
    while len(samples) < runs and samples[0].seconds < REPEAT_BELOW_SECONDS:
        again = run_script(command(peer), unchecked, limit + START_SECONDS[peer])
        samples.append(timing_of(again, limit))
    verdict = re.search(r"^@agrees (\d)", done.output, re.MULTILINE)
    return PeerResult(median(samples), verdict.group(1) == "1" if verdict else None)


def decompose(case: Case, names: list[str], limit: float, runs: int) -> dict[str, PeerResult]:
    """Only the better peer counts, so Macaulay2 is stopped once it is slower than Singular."""
    scripts = {"Singular": singular_decomposition}
    scripts |= {"Macaulay2": macaulay2_decomposition} if case.coefficients != "integer" else {}
    results = {}
    for peer, write in scripts.items():
        if peer in names:
            results[peer] = measure(peer, write(case), write(case), limit, runs)
            if results[peer].timing.finished:
                limit = min(limit, max(results[peer].timing.seconds, REPEAT_BELOW_SECONDS))
    return results


def msolve_basis(case: Case, ours: list[str], limit: float, runs: int) -> PeerResult:
    def timing(done: Finished) -> Timing:
        seconds = msolve.seconds(case, done.errors + done.output)
        if done.timed_out or (seconds or 0) > limit:
            return Timing(limit, timed_out=True)
        return Timing(seconds) if seconds else Timing(limit, error=done.errors.strip()[-80:] or "?")

    def run() -> Finished:
        return run_script(command("msolve"), msolve.script(case), limit + START_SECONDS["msolve"])

    first = run()
    samples = [timing(first)]
    while len(samples) < runs and samples[0].finished:
        samples.append(timing(run()))
    return PeerResult(median(samples), msolve.agrees(case, first.output, ours))


def basis(peer: str, case: Case, ours: list[str], limit: float, runs: int) -> PeerResult:
    if peer == "msolve":
        return msolve_basis(case, ours, limit, runs)
    write = BASIS_SCRIPTS[peer]
    return measure(peer, write(case, ours), write(case, []), limit, runs)
