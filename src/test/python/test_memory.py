import re
import subprocess
import time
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


def test_ten_thousand_cells_leave_memory_flat():
    # By default a full collection leaves some garbage in place, which would count as alive.
    with harness.Kernel(JAVA_TOOL_OPTIONS="-XX:MarkSweepDeadRatio=0") as kernel:
        kernel.run("R = ZZ[x,y]")
        run_many(kernel, 2000)
        assert kernel.comes_to_rest()
        before, threads = live_kilobytes(kernel), kernel.process.num_threads()
        run_many(kernel, 8000)
        assert live_kilobytes(kernel) - before < 400
        assert kernel.process.num_threads() <= threads + 4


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


WAYS_TO_FILL_THE_HEAP = {
    "range": "v = 1..10000000",
    "list of a range": "L = list(1..10000000)",
    "ideal of a range": "ideal J = 1..10000000",
    "indexing by a range": "L = w[1..10000000]",
    "intvec that grows": "w[10000000] = 1; w + w",
    "list that grows": "L = list(); L[9000000] = 1; K = L + list(2); F = list(3) + L",
    "matrix of a range": "matrix m[3000][3000] = 1..9000000",
    "product of matrices": "matrix m[1][2000] = 1..2000; m = transpose(m) * (a + b) * m",
    "minors": "matrix m[2][1000] = p[1..1000], 1..1000; J = minor(m, 2)",
    "monomials": "J = maxideal(1400)",
    "basis of a quotient": "J = kbase(std(<a^99, b^99, c^99>))",
    "product of polynomials": "f = p * subst(p, a, b) * subst(p, a, c)",
    "product of ideals": "J = ideal(p[1..1000]); J = J * subst(J, a, b) * <c, c^2, c^3>",
    "large coefficients": "f = 2^4000000 * p",
    "large integers": "L = list(); while (1) { L = L + list(2^4000000 + size(L)); }",
    "doubled string": 's = "ab"; while (1) { s = s + s; }',
    "doubled ideal": "ideal J = a; while (1) { J = J, a * J; }",
    "many names": "for (int i = 1; 1; i++) { poly g(i) = i * p; }",
    "recursion": "proc hoard(f) { return(hoard(f + p) + f); }\nhoard(p)",
    "text of a value": "L = list(p); for (i = 1; i < 15; i++) { L = list(L, L); }; string(L)",
    "long script": "execute(long)",
    "long cell": "1" + "+1" * 3_000_000,
    "cell larger than the heap's room": "//" + "é" * 20_000_000,
}


@pytest.fixture(scope="module")
def cramped():
    with harness.Kernel(JAVA_TOOL_OPTIONS="-Xmx64m") as kernel:
        setup = """R = QQ[a,b,c]; kept = 5; w = intvec(1); p = (a^1000 - 1) / (a - 1)
            long = "1"; for (k = 0; k < 21; k++) { long = long + "+" + long; }"""
        assert kernel.run(setup).status == "ok"
        yield kernel


@pytest.mark.parametrize("way", WAYS_TO_FILL_THE_HEAP)
def test_each_way_to_fill_the_heap_fails_in_its_own_cell(cramped, way):
    request = cramped.client.execute(WAYS_TO_FILL_THE_HEAP[way])
    while not cramped.client.shell_channel.msg_ready():
        cramped.control("kernel_info_request")
        time.sleep(0.01)
    assert "out of memory" in cramped.outcome(request).reply["content"].get("evalue", "")
    for name in "L", "K", "F", "J", "m", "s":
        cramped.run(f"if (defined({name})) {{ kill {name}; }}")
    assert cramped.value("w = intvec(1); kept") == "5"


def test_a_heap_full_of_values_can_be_emptied(cramped):
    for n in range(100):
        if cramped.run(f"v{n} = 1..100000").status != "ok":
            break
    assert 0 < n < 99
    assert cramped.value(f"kill {', '.join(f'v{i}' for i in range(n))}; kept") == "5"
    assert cramped.value("size(1..100000)") == "100000"


def test_a_heap_with_large_values_all_over_it_can_be_emptied():
    with harness.Kernel(JAVA_TOOL_OPTIONS="-Xmx64m") as kernel:
        kernel.run('s = "ab"; for (i = 0; i < 19; i++) { s = s + s; }')
        count = next(n for n in range(100) if kernel.run(f's{n} = s + "."').status != "ok")
        # What stays leaves no gap that is as long as the kernel's reserve.
        names = ", ".join(f"s{n}" for n in range(count) if n % 3)
        assert kernel.run(f"kill {names}").status == "ok"
        assert kernel.value("size(1..100000)") == "100000"
