"""Measures a whole `run` of the paper's example, in each way of starting target/lasker.jar.

python3 src/test/python/env.py bench/start.py

The ways take turns, so that all meet the same machine. The exit status is 1 if the wheel's command
misses its target.
"""

import argparse
import os
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

ROOT = Path(__file__).resolve().parents[1]
JAR = ROOT / "target" / "lasker.jar"
TARGET_MS = 300
WHEEL = "`lasker` from the wheel"
EXAMPLE = """\
R = ZZ[x,y]
N = <[0,0,x*y^2 - x^2 - x*y], [0,y,x], [0,x,2*x*y - x], [x,0,-x*y], [0,0,18*x]>
primdec(N)
"""


def processor_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def run(command: list[str], script: Path) -> tuple[float, float]:
    """The wall time and the processor time, in milliseconds."""
    began, used = time.perf_counter(), processor_seconds()
    shown = subprocess.check_output([*command, "run", str(script)], encoding="utf-8")
    taken = (time.perf_counter() - began) * 1000, (processor_seconds() - used) * 1000
    if "4 components" not in shown:
        sys.exit(f"{command} gave {shown}")
    return taken


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=11, help="of each way")
    args = parser.parse_args()
    java = str(Path(os.environ["JAVA_HOME"], "bin", "java")) if os.getenv("JAVA_HOME") else "java"
    with tempfile.TemporaryDirectory() as scratch:
        script = Path(scratch, "paper.sing")
        script.write_text(EXAMPLE)
        bare = [java, "-jar", str(JAR)]
        subprocess.run([*bare, "install", "--prefix", scratch], check=True, capture_output=True)
        os.environ |= {"XDG_CACHE_HOME": scratch, "PYTHONPATH": str(ROOT / "python")}
        ways = {
            WHEEL: [sys.executable, "-c", "from lasker.command import main; main()"],
            "`lasker` in the kernel's folder": [f"{scratch}/share/jupyter/kernels/lasker/lasker"],
            "`java -jar lasker.jar`": bare,
        }
        first, _ = run(ways[WHEEL], script)
        rounds = [{way: run(ways[way], script) for way in ways} for _ in range(args.runs)]
    print("| Command | Wall time (ms) | Processor time (ms) |\n|---|---|---|")
    for way in ways:
        columns = zip(*(taken[way] for taken in rounds), strict=True)
        cells = [f"{median(v):.0f} ({min(v):.0f}–{max(v):.0f})" for v in columns]
        print(f"| {way} | {' | '.join(cells)} |")
    print(f"\nThe wheel's first run, which makes its cache, took {first / 1000:.1f} s.")
    return 0 if median(taken[WHEEL][0] for taken in rounds) <= TARGET_MS else 1


if __name__ == "__main__":
    sys.exit(main())
