import re
import subprocess
from pathlib import Path

import pytest

import harness


def live_kilobytes(kernel):
    """The size of the objects that survive a full collection."""
    jcmd = Path(kernel.process.exe()).with_name("jcmd")
    command = [jcmd, str(kernel.process.pid), "GC.class_histogram"]
    return int(subprocess.check_output(command, text=True).split()[-1]) / 1000


def run_many(kernel, count):
    for batch in range(0, count, 100):
        cells = [f"n = {n}; I = <(x + n)^2, 6y>; std(I)" for n in range(batch, batch + 100)]
        requests = [kernel.client.execute(code) for code in cells]
        assert all(kernel.outcome(request).status == "ok" for request in requests)


def test_ten_thousand_cells_leave_memory_flat(own_kernel):
    own_kernel.run("R = ZZ[x,y]")
    run_many(own_kernel, 2000)
    assert own_kernel.comes_to_rest()
    before, threads = live_kilobytes(own_kernel), own_kernel.process.num_threads()
    run_many(own_kernel, 8000)
    assert live_kilobytes(own_kernel) - before < 400
    assert own_kernel.process.num_threads() <= threads + 4


@pytest.mark.parametrize(
    "greedy",
    [
        "p = (a + b + c + 1)^6; proc hoard(f) { return(hoard(f + p) + f); }\nhoard(p * p)",
        's = "ab"; while (1) { s = s + s; }',
    ],
    ids=["small objects", "one large object"],
)
def test_running_out_of_memory_costs_one_cell(greedy):
    with harness.Kernel(LASKER_HEAP="64m") as kernel:
        kernel.run("R = ZZ[a,b,c]; kept = 5")
        for _ in range(3):
            request = kernel.client.execute(greedy)
            # The kernel's other threads must live through the moment when nothing is left.
            while not kernel.client.shell_channel.msg_ready():
                kernel.control("kernel_info_request")
            message = kernel.outcome(request).reply["content"]["evalue"]
            assert re.search("out of memory.* 64 MB.*LASKER_HEAP", message, re.DOTALL)
            assert kernel.value("kept") == "5"
