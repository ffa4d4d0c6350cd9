"""Measures target/lasker.jar beside ipykernel: start, round trip, idle memory and interrupt.

python3 src/test/python/env.py bench/kernel.py

The kernels take turns, so that both meet the same machine. The exit status is 1 if Lasker misses
a target.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import median

import psutil
from jupyter_client.blocking.client import BlockingKernelClient
from jupyter_client.manager import KernelManager

JAR = Path(__file__).resolve().parents[1] / "target" / "lasker.jar"
IDLE_LIMIT_MB = 150
INTERRUPT_LIMIT_MS = 1000
TIMEOUT = 60
LONG_CELLS = {
    "lasker": "R = GF(32003)[x]; factorize(x^30000 + x^7 + x + 5)",
    "python3": "while True: pass",
}


@dataclass
class Sample:
    start_ms: float
    round_trip_ms: float
    idle_mb: float
    interrupt_ms: float


def round_trip_ms(client: BlockingKernelClient) -> float:
    """From sending a cell until its value, its reply and the idle status have all arrived."""
    shown: list[str] = []
    began = time.perf_counter()
    client.execute_interactive(
        "1+1",
        timeout=TIMEOUT,
        output_hook=lambda m: shown.append(m["content"].get("data", {}).get("text/plain")),
    )
    elapsed = time.perf_counter() - began
    if "2" not in shown:
        sys.exit(f"1+1 gave {shown}")
    return elapsed * 1000


def interrupt_ms(manager: KernelManager, client: BlockingKernelClient, code: str) -> float:
    """From interrupting a cell that has run for two seconds until its reply."""
    client.execute(code)
    time.sleep(2)
    began = time.perf_counter()
    manager.interrupt_kernel()
    reply = client.get_shell_msg(timeout=TIMEOUT)["content"]
    elapsed = time.perf_counter() - began
    if "Interrupt" not in reply.get("ename", ""):
        sys.exit(f"{code} was not interrupted: {reply}")
    return elapsed * 1000


def sample(name: str, cells: int, idle_seconds: float) -> Sample:
    manager = KernelManager(kernel_name=name)
    began = time.perf_counter()
    manager.start_kernel(stderr=subprocess.DEVNULL)
    client = manager.blocking_client()
    try:
        client.start_channels()
        client.kernel_info(reply=True, timeout=TIMEOUT)
        start_ms = (time.perf_counter() - began) * 1000
        client.wait_for_ready(timeout=TIMEOUT)
        trip = median(round_trip_ms(client) for _ in range(cells))
        time.sleep(idle_seconds)
        process = psutil.Process(manager.provisioner.pid)  # type: ignore[union-attr]
        resident = sum(p.memory_info().rss for p in [process, *process.children(recursive=True)])
        stop_ms = interrupt_ms(manager, client, LONG_CELLS[name])
        return Sample(start_ms, trip, resident / 1e6, stop_ms)
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)


def report(samples: dict[str, list[Sample]]) -> bool:
    """Prints the medians with their ranges, and says whether every target was met."""
    print("| Measure | Lasker | ipykernel | Target | Met |\n|---|---|---|---|---|")
    met = []
    for title, field, digits, limit in [
        ("Start to the first reply (ms)", "start_ms", 0, None),
        ("Round trip of `1+1` (ms)", "round_trip_ms", 2, None),
        ("Resident when idle (MB)", "idle_mb", 0, IDLE_LIMIT_MB),
        ("Interrupt to the reply (ms)", "interrupt_ms", 0, INTERRUPT_LIMIT_MS),
    ]:
        ours, theirs = ([getattr(s, field) for s in samples[k]] for k in ("lasker", "python3"))
        met.append(median(ours) <= (limit or median(theirs)))
        cells = [
            f"{median(v):.{digits}f} ({min(v):.{digits}f}–{max(v):.{digits}f})"
            for v in (ours, theirs)
        ]
        target = f"under {limit}" if limit else "no slower"
        print(f"| {title} | {' | '.join(cells)} | {target} | {'yes' if met[-1] else 'no'} |")
    return all(met)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--starts", type=int, default=5, help="kernels of each kind")
    parser.add_argument("--cells", type=int, default=200, help="cells sent to each kernel")
    parser.add_argument("--idle", type=float, default=10, help="seconds before memory is read")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        java = Path(os.environ["JAVA_HOME"], "bin", "java") if os.getenv("JAVA_HOME") else "java"
        install = [str(java), "-jar", str(JAR), "install", "--prefix", scratch]
        subprocess.run(install, check=True, stdout=subprocess.DEVNULL)
        os.environ["JUPYTER_PATH"] = str(Path(scratch, "share", "jupyter"))
        os.environ["IPYTHONDIR"] = str(Path(scratch, "ipython"))
        samples: dict[str, list[Sample]] = {"lasker": [], "python3": []}
        for name in samples:
            sample(name, cells=1, idle_seconds=0)  # Fills the file caches.
        for _ in range(args.starts):
            for name, taken in samples.items():
                taken.append(sample(name, args.cells, args.idle))
    return 0 if report(samples) else 1


if __name__ == "__main__":
    sys.exit(main())
