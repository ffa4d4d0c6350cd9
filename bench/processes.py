"""Runs one program under a time limit, and holds what was measured."""

import os
import signal
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Finished:
    output: str
    errors: str
    seconds: float
    peak_mb: float
    timed_out: bool


@dataclass(frozen=True)
class Timing:
    """A time in seconds. After a time-out it is the limit; after an error it means nothing."""

    seconds: float
    timed_out: bool = False
    error: str = ""

    @property
    def finished(self) -> bool:
        return not self.timed_out and not self.error


def median(samples: list[Timing]) -> Timing:
    """The middle sample, or the slower of two; an error in any run is reported instead."""
    ordered = sorted(samples, key=lambda sample: sample.seconds)
    return next((sample for sample in samples if sample.error), ordered[len(ordered) // 2])


def run_script(command: list[str], script: str, limit: float, reprieve: str = "") -> Finished:
    """Runs the command with a file that holds the script as its last argument.

    A program that has printed the reprieve by the time limit gets as long again.
    """
    with tempfile.TemporaryDirectory() as folder:
        source, output, errors = (Path(folder, name) for name in ("script", "output", "errors"))
        source.write_text(script, encoding="utf-8")
        with output.open("wb") as out, errors.open("wb") as err:
            began = time.perf_counter()
            process = subprocess.Popen(
                [*command, str(source)],
                stdin=subprocess.DEVNULL,
                stdout=out,
                stderr=err,
                start_new_session=True,
            )
            peak_mb = wait(
                process, limit, lambda: bool(reprieve) and reprieve.encode() in output.read_bytes()
            )
            seconds = time.perf_counter() - began
        texts = [path.read_text(encoding="utf-8", errors="replace") for path in (output, errors)]
        return Finished(texts[0], texts[1], seconds, peak_mb, seconds >= limit)


def wait(process: subprocess.Popen[bytes], limit: float, reprieved: Callable[[], bool]) -> float:
    """Returns the peak resident memory in MB. The process does not outlive the call."""

    def stop() -> None:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)

    def watch() -> None:
        if not ended.wait(limit) and not (reprieved() and ended.wait(limit)):
            stop()

    ended = threading.Event()
    watcher = threading.Thread(target=watch)
    watcher.start()
    try:
        _, process.returncode, usage = os.wait4(process.pid, 0)
    except KeyboardInterrupt:
        stop()
        raise
    finally:
        ended.set()
        watcher.join()
    return usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
