"""Times Lasker beside Singular and Macaulay2, checks its answers, and prints Markdown.

python3 bench/compare.py CORPUS.jsonl... [--referee referee.py] > results.md

Build target/lasker.jar first. The exit status is 1 if an answer of Lasker's is wrong or an error,
or if a target is missed.
"""

import argparse
import re
import shutil
import subprocess
import sys
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import cases
import peers
import report
import targets
from cases import Case
from lasker import BASIS, DECOMPOSE, Lasker, generators
from results import Result

SUITES = ["decompositions", "paper", *cases.BASES, "correctness"]
REFEREE_FAILURES = {"wrong", "redundant", "error"}


def note(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


@dataclass(frozen=True)
class Bench:
    lasker: Lasker
    peers: list[str]
    cold: bool
    every_peer: bool

    def decompositions(self, timed: list[Case]) -> list[Result]:
        note("Lasker: decompositions")
        warm = self.lasker.warm(DECOMPOSE, cases.warm_up_decompositions(timed), timed)
        results = []
        for case in timed:
            note(f"{case.name}: {report.duration(warm[case].timing)}")
            again = self.cold and warm[case].timing.finished
            cold = self.lasker.cold(DECOMPOSE, case) if again else None
            theirs = {
                peer: peers.decompose(case, self.lasker.limit, self.lasker.runs)
                for peer in self.peers
                if peer == "Singular"
            }
            results.append(Result(case, warm[case], cold, theirs))
        return results

    def bases(self, timed: list[Case]) -> list[Result]:
        note("Lasker: bases")
        warm = self.lasker.warm(BASIS, cases.WARM_UP_BASES * 2, timed)
        results = []
        for case in timed:
            note(f"{case.name}: {report.duration(warm[case].timing)}")
            again = self.cold and warm[case].timing.finished
            cold = self.lasker.cold(BASIS, case) if again else None
            ours = generators(warm[case])
            theirs = {
                peer: peers.basis(peer, case, ours, self.lasker.limit, self.lasker.runs)
                for peer in self.peers
                if self.every_peer or peer == "Singular" or case in cases.BASES["modular"]
            }
            results.append(Result(case, warm[case], cold, theirs))
        return results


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
    add("--peers", nargs="*", choices=list(peers.COMMANDS), default=list(peers.COMMANDS))
    add("--every-peer", action="store_true", help="run Macaulay2 over Z and Q too, which is slow")
    add("--referee", type=Path, help="the judge for the table of correctness")
    add(
        "--judge", nargs="+", type=Path, default=cases.SMALL_CORPORA, help="corpora for the referee"
    )
    add("--timeout", type=float, default=60, metavar="SECONDS", help="for each case; default: 60")
    add("--runs", type=int, default=3, help="processes for each quick case; default: 3")
    add("--no-cold", action="store_true", help="leave out the cold times and peak memory")
    add("--jar", type=Path, default=cases.ROOT / "target/lasker.jar")
    add("--java", default="java", help="the Java launcher")
    args = parser.parse_args()
    for path in [args.jar, *args.corpus, *([args.referee, *args.judge] if args.referee else [])]:
        if not path.is_file():
            parser.error(f"{path} is missing")
    for program in [args.java, *(peers.COMMANDS[peer][0] for peer in args.peers)]:
        if not shutil.which(program):
            parser.error(f"{program} is not on the PATH; --peers chooses the peers")
    if args.runs < 1 or args.timeout <= 0:
        parser.error("--runs and --timeout must be positive")
    return args


def main() -> int:
    args = arguments()
    bench = Bench(
        Lasker(args.java, args.jar, args.timeout, args.runs),
        args.peers,
        not args.no_cold,
        args.every_peer,
    )
    inputs = {"decompositions": cases.load(args.corpus), "paper": [cases.paper_example()]}
    chosen = {
        suite: [case for case in members if suite in args.suites and args.only.search(case.name)]
        for suite, members in (inputs | cases.BASES).items()
    }
    to_decompose = list(dict.fromkeys(chosen["decompositions"] + chosen["paper"]))
    to_complete = [case for suite in cases.BASES for case in chosen[suite]]
    decomposed = bench.decompositions(to_decompose) if to_decompose else []
    completed = bench.bases(to_complete) if to_complete else []
    of = {suite: [r for r in decomposed + completed if r.case in chosen[suite]] for suite in chosen}

    goals = (
        targets.decomposition_targets(of["decompositions"], args.timeout)
        if of["decompositions"]
        else []
    )
    goals += targets.each_faster("The paper's example, warm", of["paper"], "Singular", 5)
    goals += targets.planted_targets(of["decompositions"])
    goals += [goal for suite in cases.BASES for goal in targets.basis_targets(suite, of[suite])]

    systems = {"Lasker": ["--jar", str(args.jar)]}
    systems |= {"Singular": ["--singular"]} if "Singular" in args.peers else {}
    totals = {
        (corpus.stem, system): judged(args.referee, corpus, [*options, "--only", args.only.pattern])
        for corpus in (args.judge if args.referee and "correctness" in args.suites else [])
        for system, options in systems.items()
    }
    if not (decomposed or completed or totals):
        sys.exit("No case was selected.")

    parts = [
        report.targets(goals) if goals else "",
        report.correctness(totals) if totals else "",
        report.decompositions(decomposed) if decomposed else "",
        report.bases(completed, args.peers) if completed else "",
        report.method(args.java, args.peers, args.timeout, args.runs),
    ]
    print("\n\n".join(filter(None, parts)))
    refused = any(REFEREE_FAILURES & set(n) for (_, who), n in totals.items() if who == "Lasker")
    wrong = refused or any(result.wrong for result in decomposed + completed)
    return 1 if wrong or not all(goal.met for goal in goals) else 0


if __name__ == "__main__":
    sys.exit(main())
