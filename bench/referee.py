"""Runs corpora through Lasker, or Singular, and has every decomposition judged independently.

python3 bench/referee.py CORPUS.jsonl... [--singular] [--only REGEX] [--timeout SECONDS]

The judge, referee.sing, uses Singular's Gröbner bases and its minimal primes over fields. This
prints a line for each case that is not correct, and then the totals. The exit status is 0 if no
case failed and at least one was judged correct; `primes-agree` and `undecided` are no failures.
"""

import argparse
import re
import sys
from collections import Counter
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import cases
from cases import Case
from lasker_runs import Lasker, Shown, sections
from singular import Singular, error_in

PRELUDE = f'< "{Path(__file__).resolve().with_name("referee.sing")}";'
JUDGE_SECONDS = 30.0
JOBS = 2
HARMLESS = {"correct", "primes-agree", "undecided"}

Rows = Sequence[Sequence[str]]


def vectors(rows: Rows, rank: int) -> str:
    return ",".join(f"[{','.join(row)}]" for row in rows or [["0"] * rank])


def ideals(name: str, members: Rows) -> str:
    items = ",".join(f"ideal({','.join(generators) or 0})" for generators in members)
    return listed(name, items)


def listed(name: str, items: str) -> str:
    """An empty list belongs to no ring, so one may be left from an earlier case."""
    return f"if (defined({name})) {{ kill {name}; }}\nlist {name}=list({items});\n"


def ask_singular(case: Case, limit: float) -> Shown:
    """Singular's own decomposition, in the form of a line of `run --json`."""
    commands = [["modDec", "primdecGTZ"], ["primdecZM", "primdecZ"]]
    command = commands[case.coefficients == "integer"][case.rank == 1]
    rank = f'attrib(N,"rank",{case.rank});' if case.rank > 1 else ""
    script = f"""{case.declaration()}{rank}
list L={command}(N); short=0; int i,j,k; string s; module C;
for (i=1; i<=size(L); i++) {{
  "@prime "+string(L[i][2]); C=simplify(module(L[i][1]),2);
  for (j=1; j<=size(C); j++) {{
    s=string(C[j][1]); for (k=2; k<={case.rank}; k++) {{ s=s+","+string(C[j][k]); }}
    "@vector "+s;
  }}
}}"""
    with closing(Singular('LIB "primdecint.lib"; LIB "mprimdec.lib";')) as singular:
        output = singular.ask(script, limit)
    if output is None:
        return {"type": "error", "message": "timeout"}
    if error := error_in(output):
        return {"type": "error", "message": error}
    pairs: list[Shown] = []
    for tag, text in re.findall(r"^@(\w+) (.*)$", output, re.MULTILINE):
        if tag == "prime":
            pairs.append({"prime": text.split(","), "component": []})
        else:
            pairs[-1]["component"].append(text.split(","))
    return {"type": "decomposition", "components": pairs}


def ask_lasker(lasker: Lasker, scripts: list[str]) -> dict[tuple[int, str], Shown]:
    """One process for all scripts. Each declares a ring R, and marks statements with `@name`."""
    script = "".join(f'"@case {n}";\n{text}\n"@end"; kill R;\n' for n, text in enumerate(scripts))
    return sections(lasker.execute(script, 60 + lasker.limit * script.count('"@')).output)


def failure(shown: Shown | None) -> str | None:
    """The verdict on what is no answer."""
    if shown is None:
        return "error: no answer"
    if shown["type"] != "error":
        return None
    return "timeout" if shown["message"].startswith("timeout") else f"error: {shown['message']}"


def ruling(judge: Singular, script: str, expression: str, limit: float) -> str:
    """The value of an expression, or a verdict that says why there is none."""
    output = judge.ask(f'{script}"@"+string({expression});', limit)
    if output is None:
        return "undecided: the referee ran out of time"
    if "too large" in output:
        return "undecided: the characteristic is too large for the referee"
    value = re.search(r"^@(.*)", output, re.MULTILINE)
    if not value or error_in(output):
        words = " ".join(output.split())
        return f"error: the referee could not work with the answer: {words[:120]}"
    return value.group(1)


def claim(case: Case, answer: Shown) -> str:
    """Declares the input as a module N, the components as Qs and the primes as Ps."""
    pairs = answer["components"]
    components = ",".join(f"module({vectors(pair['component'], case.rank)})" for pair in pairs)
    return (
        f"ring R={case.coefficients},({','.join(case.variables)}),dp;\n"
        f"module N={vectors(case.generators, case.rank)};\n"
        + ideals("Ps", [pair["prime"] for pair in pairs])
        + listed("Qs", components)
    )


def verdict(judge: Singular, case: Case, answer: Shown | None, limit: float) -> str:
    """It starts with correct, wrong, redundant, error, timeout, primes-agree or undecided."""
    if answer is None or failure(answer):
        return failure(answer) or ""
    rank, pairs = case.rank, answer["components"]
    lengths = {len(vector) for pair in pairs for vector in pair["component"]}
    if lengths | {answer.get("rank", rank)} != {rank}:
        return "wrong: not the input's rank"
    script = claim(case, answer)
    found = ruling(judge, script, f"verdict(N,{rank},Qs,Ps)", limit)
    if found == "correct" and any("embedded" in pair for pair in pairs):
        flags = "".join(str(int(pair["embedded"])) for pair in pairs)
        theirs = ruling(judge, script, "embedded(Ps)", limit)
        if theirs != flags:
            return "wrong: mislabelled as isolated or embedded" if theirs.isdigit() else theirs
    if found.startswith("undecided"):
        if ruling(judge, script, f"plausible(N,{rank},Qs)", limit) == "0":
            return "wrong: a component is the whole module or does not contain the input"
        if case.primes is not None:
            agree = ruling(judge, script + ideals("Es", case.primes), "samePrimes(Ps,Es)", limit)
            return {
                "1": "primes-agree: the components were not fully judged",
                "0": "wrong: not the expected primes",
            }.get(agree, agree)
    return found


def in_batches(count: int, work: Callable[[Singular, int], str], jobs: int = JOBS) -> list[str]:
    """The results for the numbers below the count, from one judge for each job."""

    def batch(first: int) -> list[str]:
        with closing(Singular(PRELUDE)) as judge:
            return [work(judge, number) for number in range(first, count, jobs)]

    with ThreadPoolExecutor(jobs) as pool:
        batches = list(pool.map(batch, range(jobs)))
    return [batches[number % jobs][number // jobs] for number in range(count)]


def totals(names: list[str], verdicts: list[str], noun: str = "cases") -> Counter[str]:
    """Prints the verdicts other than `correct`, and a line that counts each kind."""
    for name, found in zip(names, verdicts, strict=True):
        if found != "correct":
            print(f"{name}: {found}")
    kinds = Counter(found.split(":")[0] for found in verdicts)
    print(f"{len(names)} {noun}: " + ", ".join(f"{n} {kind}" for kind, n in kinds.most_common()))
    return kinds


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    add = parser.add_argument
    add("corpus", nargs="+", type=Path)
    add("--jar", type=Path, default=cases.ROOT / "target/lasker.jar")
    add("--paper", action="store_true", help="judge the paper's algorithm")
    add("--singular", action="store_true", help="judge Singular's own answers")
    add("--only", default="", type=re.compile, metavar="REGEX", help="the cases to run, by name")
    add("--timeout", type=float, default=20, metavar="SECONDS", help="for each answer; default: 20")
    add("--judge-timeout", type=float, default=JUDGE_SECONDS, metavar="SECONDS", help="default: 30")
    args = parser.parse_args()
    chosen = [case for case in cases.load(args.corpus) if args.only.search(case.name)]
    answers: list[Shown | None]
    if args.singular:
        with ThreadPoolExecutor(JOBS) as pool:
            answers = list(pool.map(lambda case: ask_singular(case, args.timeout), chosen))
    else:
        lasker = Lasker("java", args.jar, args.timeout, runs=1)
        call = 'primdec(N, "paper");' if args.paper else "primdec(N);"
        found = ask_lasker(lasker, [case.declaration() + call for case in chosen])
        answers = [found.get((number, "case")) for number in range(len(chosen))]
    verdicts = in_batches(
        len(chosen), lambda judge, n: verdict(judge, chosen[n], answers[n], args.judge_timeout)
    )
    kinds = totals([case.name for case in chosen], verdicts)
    return 0 if kinds["correct"] and set(kinds) <= HARMLESS else 1


if __name__ == "__main__":
    sys.exit(main())
