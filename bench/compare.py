"""Times Lasker beside Singular, Macaulay2 and msolve, checks its answers, and prints Markdown.

python3 bench/compare.py CORPUS.jsonl... > results.md
python3 bench/compare.py CORPUS.jsonl --suites decompositions --peers --quick --timeout 5
python3 bench/compare.py CORPUS.jsonl --suites decompositions --quick --peer-timeout 2
python3 bench/compare.py --suites large-15-bit large-31-bit large-rationals --peers msolve

Build target/lasker.jar first. For Singular 4.4 and msolve, run this with a Python that has
bench/requirements.txt installed. The exit status is 1 if an answer of Lasker's is wrong or an
error, or if a target is missed.
"""

import argparse
import math
import re
import shutil
import signal
import subprocess
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path

import cases
import peers
import report
import targets
from cases import Case
from lasker_runs import BASIS, DECOMPOSE, DECOMPOSE_UNVERIFIED, Cold, Lasker, Task, Warm, generators
from results import Result

SUITES = ["decompositions", "paper", *cases.BASES, "correctness"]
REFEREE_FAILURES = {"wrong", "redundant", "error"}


def note(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


@dataclass(frozen=True)
class Bench:
    lasker: Lasker
    options: argparse.Namespace

    def warm(self, task: Task, warm_up: list[Case], timed: list[Case]) -> dict[Case, Warm]:
        results: dict[Case, Warm] = {}
        for group in [[case] for case in timed] if self.options.apart else [timed]:
            results |= self.lasker.warm(task, warm_up[: self.options.warm_up], group)
            for case in group:
                note(f"{case.name}: {report.duration(results[case].timing)}")
        return results

    def cold(self, task: Task, case: Case, warm: Warm) -> Cold | None:
        wanted = not self.options.no_cold and warm.timing.finished
        return self.lasker.cold(task, case) if wanted else None

    def decompositions(self, timed: list[Case]) -> list[Result]:
        note("Lasker: decompositions")
        task = DECOMPOSE_UNVERIFIED if self.options.no_verify else DECOMPOSE
        if self.options.paper:
            task = replace(task, call='primdec(N, "paper")')
        warm = self.warm(task, cases.warm_up_decompositions(timed), timed)
        cold = [self.cold(task, case, warm[case]) for case in timed]
        note("Peers: decompositions")
        with ThreadPoolExecutor(self.options.peer_jobs) as pool:
            theirs = list(pool.map(lambda case: self.by_peers(case, warm[case]), timed))
        return [Result(c, warm[c], cold[i], theirs[i]) for i, c in enumerate(timed)]

    def by_peers(self, case: Case, ours: Warm) -> dict[str, peers.PeerResult]:
        """However short its limit, a peer has the time to show that it is the faster."""
        limit = min(self.lasker.limit, max(self.options.peer_timeout, ours.timing.seconds))
        return peers.decompose(case, self.options.peers, limit, self.lasker.runs)

    def bases(self, timed: list[Case]) -> list[Result]:
        note("Lasker: bases")
        warm = self.warm(BASIS, cases.WARM_UP_BASES * 2, timed)
        note("Peers: bases")
        results = []
        for case in timed:
            ours = generators(warm[case])
            theirs = {
                peer: peers.basis(peer, case, ours, self.lasker.limit, self.lasker.runs)
                for peer in self.options.peers
                if self.compares(peer, case)
            }
            for peer, result in theirs.items():
                note(f"{case.name}, {peer}: {report.duration(result.timing)}")
            results.append(Result(case, warm[case], self.cold(BASIS, case, warm[case]), theirs))
        return results

    def compares(self, peer: str, case: Case) -> bool:
        """A basis is timed by the peers that its targets name, unless all are asked for."""
        if self.options.every_peer:
            return peer != "msolve" or case.coefficients != "integer"
        suites = (suite for suite, members in cases.BASES.items() if case in members)
        return any(peer in targets.BASIS_TARGETS[suite][1] for suite in suites)


def judged(referee: Path, corpus: Path, options: list[str]) -> Counter[str]:
    """The referee's totals, which its last line gives as in `9 cases: 7 correct, 2 wrong`."""
    note(f"Referee: {corpus.name} {' '.join(options)}")
    command = [sys.executable, str(referee), str(corpus), *options]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    totals = re.search(r"^\d+ cases: (.*)$", done.stdout, re.MULTILINE)
    if not totals:
        note(f"The referee gave no totals: {done.stderr.strip()[-300:]}")
        return Counter(error=len(cases.load([corpus])))
    return Counter({kind: int(n) for n, kind in re.findall(r"(\d+) ([\w-]+)", totals.group(1))})


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    add = parser.add_argument
    add("corpus", nargs="*", type=Path, help="files of inputs to decompose, one JSON object a line")
    add("--suites", nargs="+", choices=SUITES, default=SUITES, help="default: all")
    add("--only", default="", type=re.compile, metavar="REGEX", help="the cases to run, by name")
    add("--peers", nargs="*", choices=list(peers.ARGUMENTS), default=list(peers.ARGUMENTS))
    add("--every-peer", action="store_true", help="time each basis by every peer, which is slow")
    add("--referee", type=Path, default=cases.ROOT / "bench/referee.py", help="the judge")
    add(
        "--judge", nargs="+", type=Path, default=cases.SMALL_CORPORA, help="corpora for the referee"
    )
    add("--timeout", type=float, default=60, metavar="SECONDS", help="for each case; default: 60")
    add(
        "--peer-timeout",
        type=float,
        default=math.inf,
        metavar="SECONDS",
        help="stop a decomposing peer this early, if Lasker was faster",
    )
    add("--runs", type=int, default=3, help="processes for each quick case; default: 3")
    add("--no-cold", action="store_true", help="leave out the cold times and peak memory")
    add("--no-verify", action="store_true", help="leave out `verify` and the comparison of primes")
    add("--paper", action="store_true", help="decompose by the paper's algorithm")
    add("--quick", action="store_true", help="the same as --runs 1 --no-cold")
    add("--every", type=int, default=1, metavar="K", help="take each K-th case of a corpus")
    add("--apart", action="store_true", help="give each case a session of its own")
    add("--warm-up", type=int, metavar="N", help="small cases that start a session; default: all")
    add(
        "--in-kernel",
        type=float,
        metavar="SECONDS",
        help="time an installed kernel, unchecked, which rests this long after the small cases",
    )
    add("--peer-jobs", type=int, default=1, metavar="N", help="peers that decompose at once")
    add("--jar", type=Path, default=cases.ROOT / "target/lasker.jar")
    add("--java", default="java", help="the Java launcher")
    args = parser.parse_args()
    for path in [args.jar, *args.corpus, args.referee, *args.judge]:
        if not path.is_file():
            parser.error(f"{path} is missing")
    for program in [args.java, *(peers.command(peer)[0] for peer in args.peers)]:
        if not shutil.which(program):
            parser.error(f"{program} is not on the PATH; --peers chooses the peers")
    if min(args.runs, args.every, args.peer_jobs) < 1 or min(args.timeout, args.peer_timeout) <= 0:
        parser.error("--runs, --every, --peer-jobs and the time-outs must be positive")
    if args.quick:
        args.runs, args.no_cold = 1, True
    return args


def main() -> int:
    args = arguments()
    # As after an interrupt, the program being timed must not live on.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    lasker = Lasker(args.java, args.jar, args.timeout, args.runs)
    if args.in_kernel is not None:
        from kernel_runs import InKernel  # Only this needs jupyter_client.

        lasker = InKernel.installed(lasker, args.in_kernel)
    bench = Bench(lasker, args)

    def select(suite: str, members: list[Case]) -> list[Case]:
        return [case for case in members if suite in args.suites and args.only.search(case.name)]

    corpora = {
        p.stem: select("decompositions", cases.load([p]))[:: args.every] for p in args.corpus
    }
    chosen = {suite: select(suite, members) for suite, members in cases.BASES.items()}
    to_complete = [case for members in chosen.values() for case in members]
    chosen["paper"] = select("paper", [cases.paper_example()])
    to_decompose = list(dict.fromkeys(sum(corpora.values(), []) + chosen["paper"]))
    decomposed = bench.decompositions(to_decompose) if to_decompose else []
    completed = bench.bases(to_complete) if to_complete else []
    of = {suite: [r for r in decomposed + completed if r.case in chosen[suite]] for suite in chosen}
    by_corpus = {name: [r for r in decomposed if r.case in c] for name, c in corpora.items() if c}

    goals = [
        goal
        for name, results in by_corpus.items()
        for goal in targets.decomposition_targets(name, results, args.timeout)
    ]
    goals += targets.overall_targets(by_corpus)
    goals += targets.each_faster("The paper's example, warm", of["paper"], "Singular", 5)
    goals += targets.planted_targets(decomposed)
    goals += [goal for suite in cases.BASES for goal in targets.basis_targets(suite, of[suite])]

    systems = {"Lasker": ["--jar", str(args.jar)]}
    systems |= {"Singular": ["--singular"]} if "Singular" in args.peers else {}
    totals = {
        (corpus.stem, system): judged(args.referee, corpus, [*options, "--only", args.only.pattern])
        for corpus in (args.judge if "correctness" in args.suites else [])
        for system, options in systems.items()
    }
    if not (decomposed or completed or totals):
        sys.exit("No case was selected.")

    parts = [
        report.targets(goals) if goals else "",
        report.correctness(totals) if totals else "",
        *(report.cases(f"Decompositions: {name}", results) for name, results in by_corpus.items()),
        report.cases("The paper's example", of["paper"]) if of["paper"] else "",
        report.cases("Gröbner bases", completed) if completed else "",
        report.method(args.java, args.peers, args.runs, args.peer_jobs),
    ]
    print("\n\n".join(filter(None, parts)))
    refused = any(REFEREE_FAILURES & set(n) for (_, who), n in totals.items() if who == "Lasker")
    wrong = refused or any(result.wrong for result in decomposed + completed)
    return 1 if wrong or not all(goal.met for goal in goals) else 0


if __name__ == "__main__":
    sys.exit(main())
