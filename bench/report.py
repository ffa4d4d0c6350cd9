"""Writes the results as Markdown."""

import os
import platform
import re
import subprocess
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path

from peers import command
from processes import Timing
from results import Result
from targets import Target, times

NOTHING = "–"


def table(title: str, header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    cells = ([" ".join(cell.split()).replace("|", "\\|") for cell in line] for line in lines)
    return f"## {title}\n\n" + "\n".join("| " + " | ".join(line) + " |" for line in cells)


def duration(timing: Timing) -> str:
    if timing.error:
        return "error: " + timing.error[:60]
    if timing.timed_out:
        return f"over {timing.seconds:.3g} s"
    return (
        f"{timing.seconds:.3g} s" if timing.seconds >= 0.9995 else f"{timing.seconds * 1000:.3g} ms"
    )


def verdicts(result: Result) -> str:
    words = {True: "{}", False: "**{} FAILED**", None: "({}: no verdict)"}
    return ", ".join(words[ok].format(name) for name, ok in result.checks().items()) or NOTHING


def own_cells(result: Result, cold: bool) -> list[str]:
    more = [duration(result.cold.timing), f"{result.cold.peak_mb:.0f}"] if result.cold else []
    return [result.case.name, duration(result.warm.timing), *(more or [NOTHING] * 2 * cold)]


def peer_cells(result: Result, peer: str) -> list[str]:
    if peer not in result.peers:
        return [NOTHING] * 2
    theirs, ratio = result.peers[peer].timing, result.speed_up(peer)
    if ratio is None or not result.warm.timing.finished:
        return [duration(theirs), NOTHING]
    return [duration(theirs), ("over " if theirs.timed_out else "") + times(ratio)]


def cases(title: str, results: list[Result]) -> str:
    """A column is left out if nothing was measured for it."""
    cold = any(result.cold for result in results)
    peers = list(dict.fromkeys(peer for result in results for peer in result.peers))
    counted = any("components" in result.warm.answer for result in results)
    header = ["Case", "Lasker", *(["Lasker cold", "Peak MB"] if cold else [])]
    header += [cell for peer in peers for cell in (peer, "Speed-up")]
    header += ["Components"] * counted
    rows = [
        [
            *own_cells(result, cold),
            *(cell for peer in peers for cell in peer_cells(result, peer)),
            *[str(len(result.warm.answer.get("components", [])) or NOTHING)] * counted,
            verdicts(result),
        ]
        for result in results
    ]
    return table(title, [*header, "Checked by"], rows)


def targets(rows: list[Target]) -> str:
    cells = [[t.work, t.goal, t.measured, "met" if t.met else "**missed**"] for t in rows]
    return table("Targets", ["Work", "Target", "Measured", "Verdict"], cells)


def correctness(totals: dict[tuple[str, str], Counter[str]]) -> str:
    kinds = sorted({kind for counts in totals.values() for kind in counts})
    rows = [
        [corpus, system, str(counts.total()), *(str(counts[kind]) for kind in kinds)]
        for (corpus, system), counts in totals.items()
    ]
    return table("Correctness, by the referee", ["Corpus", "System", "Cases", *kinds], rows)


def version(call: list[str]) -> str:
    done = subprocess.run(
        call, stdin=subprocess.DEVNULL, capture_output=True, text=True, check=False
    )
    number = re.search(r"\d+(\.\d+)+|(?<=\")\d+", done.stdout + done.stderr)
    return number.group() if number else "(version unknown)"


def method(java: str, peers: list[str], runs: int, jobs: int) -> str:
    facts = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", facts.read_text()) if facts.exists() else None
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    programs = [f"Java {version([java, '-version'])}"]
    programs += [f"{peer} {version([command(peer)[0], '--version'])}" for peer in peers]
    company = "one program" if jobs == 1 else f"of Lasker alone, and of decomposing peers {jobs}"
    repeats = f" For quick cases it is the median of {runs} processes." if runs > 1 else ""
    return f"""## Method

{model.group(1) if model else platform.machine()}, {os.cpu_count()} cores, {memory:.0f} GB, \
{platform.system()}; {", ".join(programs)}.

Times are wall times, {company} at a time.
Lasker has a 2 GB heap and all cores. A warm time is
that of one statement, in a process that has worked on other inputs but never on this one; the peers
time the same statement themselves.{repeats} A cold
time is that of a whole new process, and the peak is its resident memory. A time-out counts as
the limit shown, so a mean that includes a peer's time-outs is a lower bound.

"Checked by" lists what confirmed an answer: `verify`, the corpus's primes or its count of
components, or a peer. A peer checks that Lasker's basis lies in the ideal and has the leading terms
of its own; msolve's reduced basis must be the same, term by term. msolve has all cores and its
default, exact linear algebra; over Q its result is not proved, and its time includes printing.
Macaulay2 uses F4 over F_p, and is stopped on a decomposition once it is slower than Singular. The
peers' decompositions are timed, right or not."""
