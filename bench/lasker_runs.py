"""Times Lasker through `run --json`, warm and cold, and checks its decompositions."""

import json
import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from cases import Case
from processes import Finished, Timing, median, run_script

HEAP = "-Xmx2g"
REPEAT_BELOW_SECONDS = 5.0
START_SECONDS = 5.0
WARM_UP_SECONDS = 120.0
PASSED = "passed"

Shown = dict[str, Any]


@dataclass(frozen=True)
class Task:
    """A call to time, on the input N, and the statements that examine its result."""

    call: str
    checks: Callable[[Case], str]


@dataclass(frozen=True)
class Warm:
    timing: Timing
    answer: Shown
    checks: dict[str, Shown]


@dataclass(frozen=True)
class Cold:
    timing: Timing
    peak_mb: float


def decomposition_checks(case: Case) -> str:
    script = '"@verify"; if (verify(benchResult)) { "passed"; } else { "FAILED"; }\n'
    if case.primes is None:
        return script
    expected = ",".join(f"ideal({','.join(prime) or 0})" for prime in case.primes)
    return f"""{script}"@primes"; list benchPrimes=list({expected}); int benchFound=0;
for (int benchI=1; benchI<=size(benchPrimes); benchI++) {{
  for (int benchJ=1; benchJ<=size(benchResult); benchJ++) {{
    if (benchResult[benchJ][2]==benchPrimes[benchI]) {{ benchFound++; break; }}
  }}
}}
if (benchFound==size(benchPrimes) && benchFound==size(benchResult)) {{ "passed"; }}
else {{ "FAILED"; }}
"""


DECOMPOSE = Task("primdec(N)", decomposition_checks)
DECOMPOSE_UNVERIFIED = Task("primdec(N)", lambda _: "")
BASIS = Task("std(N)", lambda _: '"@basis"; string(benchResult);\n')


def generators(result: Warm) -> list[str]:
    """The elements of a basis, in the syntax that the peers read."""
    shown = result.checks.get("basis")
    if not result.timing.finished or shown is None or shown["type"] == "error":
        return []
    return re.sub(r"[<>\s]", "", shown["text"]).split(",")


def sections(output: str) -> dict[tuple[int, str], Shown]:
    """The first thing shown after each marker, by the number of its case and the marker."""
    found: dict[tuple[int, str], Shown] = {}
    number, marker = -1, ""
    # A process that was stopped may have left half a line.
    for line in output.split("\n")[:-1]:
        shown = json.loads(line)
        if shown["type"] == "string" and shown["text"].startswith("@"):
            marker, _, rest = shown["text"][1:].partition(" ")
            number = int(rest) if rest else number
        else:
            found.setdefault((number, marker), shown)
    return found


@dataclass(frozen=True)
class Lasker:
    java: str
    jar: Path
    limit: float
    runs: int

    def execute(self, script: str, limit: float) -> Finished:
        options = ["run", "--json", "--keep-going", "--timeout", f"{self.limit:g}"]
        return run_script([self.java, HEAP, "-jar", str(self.jar), *options], script, limit)

    def timing_of(self, shown: Shown | None, done: Finished) -> Timing:
        if shown is None:
            return Timing(self.limit, error="no answer " + done.errors.strip()[-80:])
        if shown["type"] != "error":
            return Timing(max(shown["millis"], 0.001) / 1000)
        if shown["message"].startswith("timeout"):
            return Timing(self.limit, timed_out=True)
        return Timing(self.limit, error=shown["message"])

    def session(
        self, task: Task, warm_up: list[Case], cases: list[Case], checked: bool
    ) -> dict[Case, Warm]:
        """One process. Each case has a ring of its own, which is dropped with all it holds."""
        script = ""
        for number, case in enumerate([*warm_up, *cases], -len(warm_up)):
            script += f'"@case {number}";\n{case.declaration()}{task.call};\n'
            if checked and number >= 0:
                script += "def benchResult=_;\n" + task.checks(case)
            script += '"@end"; kill R;\n'
        done = self.execute(script, WARM_UP_SECONDS + 3 * self.limit * len(cases))
        found = sections(done.output)
        return {
            case: Warm(
                self.timing_of(found.get((number, "case")), done),
                found.get((number, "case"), {}),
                {marker: shown for (n, marker), shown in found.items() if n == number},
            )
            for number, case in enumerate(cases)
        }

    def warm(self, task: Task, warm_up: list[Case], cases: list[Case]) -> dict[Case, Warm]:
        """The median over processes that each see a case once, and must give one answer."""
        first = self.session(task, warm_up, cases, checked=True)
        samples = {case: [result.timing] for case, result in first.items()}
        quick = [case for case in cases if first[case].timing.seconds < REPEAT_BELOW_SECONDS]
        for _ in range(self.runs - 1 if quick else 0):
            for case, result in self.session(task, warm_up, quick, checked=False).items():
                same = all(
                    result.answer.get(key) == first[case].answer.get(key)
                    for key in ("text", "components")
                )
                samples[case].append(result.timing if same else Timing(0, error="answers differ"))
        return {
            case: Warm(median(samples[case]), result.answer, result.checks)
            for case, result in first.items()
        }

    def cold(self, task: Task, case: Case) -> Cold:
        """The whole process, from starting Java to the printed answer."""
        script = f'"@case 0";\n{case.declaration()}{task.call};\n'
        done = self.execute(script, self.limit + START_SECONDS)
        if done.timed_out:
            return Cold(Timing(self.limit, timed_out=True), done.peak_mb)
        inner = self.timing_of(sections(done.output).get((0, "case")), done)
        return Cold(Timing(done.seconds) if inner.finished else inner, done.peak_mb)
