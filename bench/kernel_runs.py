"""Times Lasker as a notebook meets it: in an installed kernel, with a pause after its start."""

import os
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from cases import Case
from jupyter_client.blocking.client import BlockingKernelClient
from jupyter_client.manager import KernelManager
from lasker_runs import Lasker, Task, Warm
from processes import Timing

START_SECONDS = 60


@dataclass(frozen=True)
class InKernel(Lasker):
    """Nothing is checked here; `run` gives the same answers, and checks them."""

    pause: float
    prefix: tempfile.TemporaryDirectory[str]

    @staticmethod
    def installed(plain: Lasker, pause: float) -> "InKernel":
        prefix = tempfile.TemporaryDirectory()
        install = [plain.java, "-jar", str(plain.jar), "install", "--prefix", prefix.name]
        subprocess.run(install, check=True, stdout=subprocess.DEVNULL)
        os.environ["JUPYTER_PATH"] = str(Path(prefix.name, "share", "jupyter"))
        return InKernel(plain.java, plain.jar, plain.limit, plain.runs, pause, prefix)

    def session(
        self, task: Task, warm_up: list[Case], cases: list[Case], checked: bool
    ) -> dict[Case, Warm]:
        manager = KernelManager(kernel_name="lasker")
        manager.start_kernel(stderr=subprocess.DEVNULL)
        client = manager.blocking_client()
        try:
            client.start_channels()
            client.wait_for_ready(timeout=START_SECONDS)
            for case in warm_up:
                self.timed(manager, client, task, case)
            time.sleep(self.pause)
            return {case: Warm(self.timed(manager, client, task, case), {}, {}) for case in cases}
        finally:
            client.stop_channels()
            manager.shutdown_kernel(now=True)

    def timed(
        self, manager: KernelManager, client: BlockingKernelClient, task: Task, case: Case
    ) -> Timing:
        """The cell times its own statement, as the peers do."""
        code = f"""system("--ticks-per-sec",1000000); {case.declaration()}
int benchStart=rtimer; def benchResult={task.call}; benchStart=rtimer-benchStart;
kill benchResult; kill R; benchStart"""
        shown: list[str] = []
        try:
            reply = client.execute_interactive(
                code,
                timeout=self.limit,
                output_hook=lambda m: shown.append(m["content"].get("data", {}).get("text/plain")),
            )["content"]
        except TimeoutError:
            manager.interrupt_kernel()
            # A cell sent before this one has failed would be dropped with it.
            client.get_shell_msg(timeout=START_SECONDS)
            return Timing(self.limit, timed_out=True)
        if reply["status"] != "ok":
            return Timing(self.limit, error=reply["evalue"])
        return Timing(max(1, int([text for text in shown if text][-1])) / 1e6)
