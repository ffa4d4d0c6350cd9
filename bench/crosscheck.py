"""Compares Lasker with Singular on random inputs of many shapes.

python3 bench/crosscheck.py --count 3000 --questions primdec
python3 bench/crosscheck.py --seed 2 --show form-20

Lasker answers all questions in one process, and must pass each decomposition by `verify`. Singular
then computes each saturation, elimination and module of syzygies, and over a field the minimal
primes and each ideal's associated primes, and compares. Its own decompositions over Z and of
modules are often wrong, so there the referee judges ours. A radical must be the intersection of
the minimal primes. The exit status is 1 if an answer is wrong or missing, or if Singular
decided fewer than four in five.
"""

import argparse
import re
import sys
from contextlib import closing
from pathlib import Path

import cases
import referee
import shapes
from cases import Case
from lasker_runs import Lasker, Shown
from shapes import Drawn
from singular import Singular

OPERATIONS = ["sat", "eliminate", "syz"]
QUESTIONS = ["primdec", "minAss", *OPERATIONS]
LEAST_DECIDED = 0.8


def script(drawn: Drawn, questions: list[str]) -> str:
    statements = {
        "primdec": 'primdec(N); def D=_; "@verify"; if (verify(D)) { "passed"; } else { "no"; }',
        "minAss": 'minAss(N); "@radical"; radical(N);',
        "sat": f"sat(N,{drawn.polynomial});",
        "eliminate": f"eliminate(N,{drawn.variable});",
        "syz": "syz(N);",
    }
    return drawn.case.declaration() + "".join(f'"@{q}"; {statements[q]}\n' for q in questions)


def decomposition(
    judge: Singular, drawn: Drawn, answer: Shown, verified: Shown | None, limit: float
) -> str:
    if verified is None or referee.failure(verified):
        return f"{referee.failure(verified)}: in verify"
    if verified["text"] != "passed":
        return "wrong: verify does not pass it"
    case = drawn.case
    if case.rank == 1 and case.coefficients != "integer":
        claim = referee.claim(case, answer)
        if referee.ruling(judge, claim, "samePrimes(Ps,associated(ideal(N)))", limit) == "1":
            return "correct"
    # Where the two differ, the referee says whether ours is at fault.
    return referee.verdict(judge, case, answer, limit)


def minimal_primes(
    judge: Singular, case: Case, answer: Shown, radical: Shown | None, limit: float
) -> str:
    if radical is None or referee.failure(radical):
        return f"{referee.failure(radical)}: in radical"
    primes = referee.ideals("Ps", [item["generators"] for item in answer["data"]["items"]])
    generators = ",".join(radical["data"]["generators"]) or "0"
    declarations = f"{case.declaration()}{primes}ideal ours={generators};\n"
    for claim, fault in [
        (f"areMinimalPrimes(module(N),{case.rank},Ps)", "these are not the minimal primes"),
        ("same(ours,meetOfIdeals(Ps))", "this is not the radical"),
    ]:
        holds = referee.ruling(judge, declarations, claim, limit)
        if holds != "1":
            return f"wrong: {fault}" if holds == "0" else holds
    return "correct"


def module(judge: Singular, drawn: Drawn, question: str, answer: Shown, limit: float) -> str:
    case = drawn.case
    theirs = {
        "sat": f"saturated(module(N),{drawn.polynomial},{case.rank})",
        "eliminate": f"module(eliminate(N,{drawn.variable}))",
        "syz": "syz(N)",
    }[question]
    ours = re.sub(r"[<>\s]", "", answer["text"]) or "0"
    kind = "module" if "[" in ours else "ideal"
    declarations = f"{case.declaration()}{kind} ours={ours};\n"
    same = referee.ruling(judge, declarations, f"same(module(ours),{theirs})", limit)
    return {"1": "correct", "0": "wrong: Singular has another"}.get(same, same)


def notices_faults(limit: float) -> bool:
    """Whether the comparisons reject answers that are known to be wrong."""
    drawn = Drawn(Case("x*y", "0", ("x", "y"), (("x*y",), ("x^2*y",))), "x", "x")
    whole = {"components": [{"component": [["x*y"]], "prime": ["x*y"]}], "type": "decomposition"}
    with closing(Singular(referee.PRELUDE)) as judge:
        verdicts = [module(judge, drawn, q, {"text": "<x>"}, limit) for q in OPERATIONS]
        for primes, radical in [(["x"], "x"), (["x*y"], "x*y"), (["x", "y"], "x^2*y")]:
            listed = {"data": {"items": [{"generators": [prime]} for prime in primes]}}
            ideal = {"type": "ideal", "data": {"generators": [radical]}}
            verdicts += [minimal_primes(judge, drawn.case, listed, ideal, limit)]
        verdicts += [decomposition(judge, drawn, whole, {"type": "", "text": "passed"}, limit)]
    return all(verdict.startswith("wrong") for verdict in verdicts)


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    add = parser.add_argument
    add("--count", type=int, default=200, help="inputs to draw; default: 200")
    add("--seed", type=int, default=1)
    add("--questions", nargs="+", choices=QUESTIONS, default=QUESTIONS, help="default: all")
    add("--timeout", type=float, default=20, metavar="SECONDS", help="for Lasker; default: 20")
    add("--judge-timeout", type=float, default=2, metavar="SECONDS", help="default: 2")
    add("--jobs", type=int, default=referee.JOBS, help="processes of Singular; default: 2")
    add("--show", metavar="NAME", help="print the script of one case, and run nothing")
    add("--jar", type=Path, default=cases.ROOT / "target/lasker.jar")
    args = parser.parse_args()
    if args.show:
        print(script(shapes.draw(args.seed, int(args.show.split("-")[-1])), args.questions))
        return 0
    if not notices_faults(referee.JUDGE_SECONDS):
        sys.exit("The comparisons let a wrong answer pass.")
    drawn = [shapes.draw(args.seed, number) for number in range(args.count)]
    lasker = Lasker("java", args.jar, args.timeout, runs=1)
    found = referee.ask_lasker(lasker, [script(one, args.questions) for one in drawn])

    def judged(question: str) -> bool:
        def verdict(judge: Singular, n: int) -> str:
            answer = found.get((n, question))
            if answer is None or referee.failure(answer):
                return referee.failure(answer) or ""
            if question == "primdec":
                verified = found.get((n, "verify"))
                return decomposition(judge, drawn[n], answer, verified, args.judge_timeout)
            if question == "minAss":
                radical = found.get((n, "radical"))
                return minimal_primes(judge, drawn[n].case, answer, radical, args.judge_timeout)
            return module(judge, drawn[n], question, answer, args.judge_timeout)

        verdicts = referee.in_batches(args.count, verdict, args.jobs)
        kinds = referee.totals([one.case.name for one in drawn], verdicts, f"times {question}")
        decided: bool = kinds["correct"] >= LEAST_DECIDED * args.count
        return decided and set(kinds) <= referee.HARMLESS

    failed = [question for question in args.questions if not judged(question)]
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
