"""Installs the built jar in a scratch folder and talks to it as a Jupyter client does."""

import os
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from unittest import mock

import psutil
from jupyter_client.manager import KernelManager

ROOT = Path(__file__).resolve().parents[3]
JAR = ROOT / "target" / "lasker.jar"
NOTEBOOKS = ROOT / "notebooks"
JAVA = str(Path(os.environ["JAVA_HOME"], "bin", "java")) if os.getenv("JAVA_HOME") else "java"
PATIENCE = 120
"""Seconds after which a silent kernel is taken for dead."""

Message = dict[str, Any]


def lasker(
    *args: str | Path, jar: Path = JAR, java: str | Path = JAVA, **options: Any
) -> subprocess.CompletedProcess[str]:
    """Runs the jar's command line."""
    command = [java, "-jar", jar, *args]
    return subprocess.run(
        command, capture_output=True, encoding="utf-8", timeout=PATIENCE, **options
    )


@contextmanager
def private_jupyter() -> Iterator[Path]:
    """Points Jupyter at empty folders, and installs the kernel there."""
    with tempfile.TemporaryDirectory() as scratch:
        kinds = ("DATA", "CONFIG", "RUNTIME")
        folders = {f"JUPYTER_{kind}_DIR": str(Path(scratch, kind.lower())) for kind in kinds}
        with mock.patch.dict(os.environ, folders, JUPYTER_PREFER_ENV_PATH="0"):
            os.environ.pop("JUPYTER_PATH", None)
            os.environ.pop("LASKER_HEAP", None)
            installed = lasker("install")
            if installed.returncode:
                raise RuntimeError(installed.stderr)
            yield Path(scratch, "data", "kernels", "lasker")


@dataclass
class Outcome:
    """The reply to one request, and all that was published because of it."""

    reply: Message
    published: list[Message]

    @property
    def status(self) -> str:
        return str(self.reply["content"]["status"])

    def contents(self, kind: str) -> list[Message]:
        return [m["content"] for m in self.published if m["msg_type"] == kind]

    @property
    def values(self) -> list[str]:
        return [result["data"]["text/plain"] for result in self.contents("execute_result")]

    @property
    def printed(self) -> str:
        return "".join(stream["text"] for stream in self.contents("stream"))


class Kernel:
    """A real kernel process and a client, for use in a `with` statement."""

    def __init__(self, name: str = "lasker", encrypted: bool = False, **environment: str) -> None:
        self.manager = KernelManager(kernel_name=name)
        if encrypted:
            self.manager.transport_encryption = "required"
        self.manager.start_kernel(env={**os.environ, **environment})
        self.client = self.manager.client()
        self.client.start_channels()
        self.process = psutil.Process(self.manager.provisioner.pid)  # type: ignore[union-attr]

    def __enter__(self) -> "Kernel":
        try:
            self.client.wait_for_ready(timeout=PATIENCE)
        except RuntimeError:
            self.__exit__()
            raise
        return self

    def __exit__(self, *failure: object) -> None:
        self.client.stop_channels()
        self.manager.shutdown_kernel(now=True)

    def run(self, code: str, **options: Any) -> Outcome:
        return self.outcome(self.client.execute(code, **options))

    def value(self, code: str) -> str:
        """The text of the last value that the code shows."""
        outcome = self.run(code)
        assert outcome.status == "ok", outcome.reply["content"]
        return outcome.values[-1]

    def reply(self, request: str) -> Message:
        while True:
            message: Message = self.client.get_shell_msg(timeout=PATIENCE)
            if message["parent_header"]["msg_id"] == request:
                return message

    def published_until(self, request: str, kind: str, **content: str) -> list[Message]:
        """What the request published, up to a message of this kind and content."""
        messages = []
        while True:
            message = self.client.get_iopub_msg(timeout=PATIENCE)
            if message["parent_header"].get("msg_id") == request:
                messages.append(message)
                if message["msg_type"] == kind and content.items() <= message["content"].items():
                    return messages
                idle = message["content"].get("execution_state") == "idle"
                assert not idle, f"no {kind} among {[m['content'] for m in messages]}"

    def outcome(self, request: str) -> Outcome:
        published = self.published_until(request, "status", execution_state="idle")
        return Outcome(self.reply(request), published)

    def begin(self, code: str) -> str:
        """Sends a cell and waits until it is running."""
        request: str = self.client.execute(code)
        self.published_until(request, "execute_input")
        return request

    def control(self, kind: str, **content: object) -> Message:
        request = self.client.session.msg(kind, content)
        self.client.control_channel.send(request)
        reply: Message = self.client.control_channel.get_msg(timeout=PATIENCE)
        assert reply["parent_header"]["msg_id"] == request["msg_id"]
        return reply

    def interrupt(self, request: str) -> Outcome:
        self.control("interrupt_request")
        return self.outcome(request)

    def processor_seconds(self) -> float:
        times = self.process.cpu_times()
        return float(times.user + times.system)

    def comes_to_rest(self) -> bool:
        """Whether, within a minute, the process stops using the processor.

        The quiet must last longer than the pause after which a kernel goes on with its warm-up.
        """
        for _ in range(60):
            before = self.processor_seconds()
            time.sleep(1)
            if self.processor_seconds() - before < 0.05:
                return True
        return False


def ends(process: psutil.Process) -> bool:
    """Whether the process exits within half a minute. If not, it is killed."""
    for _ in range(300):
        try:
            # Its parent cannot see the end before the other threads are gone too.
            if process.status() == psutil.STATUS_ZOMBIE and process.num_threads() <= 1:
                return True
        except psutil.NoSuchProcess:
            return True
        time.sleep(0.1)
    process.kill()
    return False
