import os
import random
import time
from pathlib import Path

import pytest

import harness

SETUP = """
R = ZZ[a,b,c,d,e,f,g,h]
proc cyclic(n) {
  ideal result;
  for (int k = 1; k <= n; k++) {
    poly total = 0;
    for (int i = 0; i < n; i++) {
      poly term = 1;
      for (int j = 0; j < k; j++) { term = term * var((i + j) % n + 1); }
      total = total + term;
    }
    if (k == n) { total = total - n; }
    result[k] = total;
  }
  return(result);
}
kept = <6a^2 - 4b, 4a*b + 2>
"""

# Each runs for far longer than any test waits.
ENDLESS = {
    "a loop": "while (1) { }",
    "a basis over Z": "std(cyclic(8))",
    "a basis over Q": "S = QQ[a,b,c,d,e,f,g,h,u,v]; std(cyclic(10))",
    "a basis over F_p": "S = GF(32003)[a,b,c,d,e,f,g,h,u,v]; std(cyclic(10))",
    "a power of a polynomial": "(a + b + c + d + e + 1)^150",
    "powers of integers": "while (1) { n = 7^1400000; }",
    "a modular power": "n = 3 * 2^300000 + 3; S = ZZ/n[x]; number(5)^(n - 1)",
    "integer factorisation": "primefactors((2^521 - 1) * (2^607 - 1))",
    "a factorisation": "S = GF(32003)[x]; factorize(x^30000 + x^7 + x + 5)",
    "worker threads": "primdec(cyclic(8) + <32003 * 31991 * 31981>)",
}

# Each ends soon, so an interrupt may fall in any of its stages, or after it.
BRIEF = [
    "primdec(<[0,0,a*b^2-a^2-a*b], [0,b,a], [0,a,2a*b-a], [a,0,-a*b], [0,0,18a]>)",
    'primdec(<[a^2-b,0], [2b,a*b], [0,12a]>, "paper")',
    "primdec(cyclic(4))",
    "std(cyclic(5))",
    "factorize((a^6 - b^6) * (a*c + b + 3)^3 * (c^4 + 4))",
    "primefactors(1000000007 * 998244353 * 1000003)",
    "size((a + b + c + d + 1)^14)",
]


@pytest.fixture(scope="module", params=["this JDK", "another JDK"])
def name(request):
    """The name of a kernel that runs on that JDK."""
    if request.param == "this JDK":
        return "lasker"
    if not os.getenv("OTHER_JAVA_HOME"):
        pytest.skip("set OTHER_JAVA_HOME to repeat this on another JDK")
    java = Path(os.environ["OTHER_JAVA_HOME"], "bin", "java")
    assert harness.lasker("install", "--name", "other", java=java).returncode == 0
    return "other"


@pytest.fixture(scope="module")
def session(name):
    with harness.Kernel(name) as kernel:
        assert kernel.run(SETUP).status == "ok"
        yield kernel


@pytest.mark.parametrize("work", ENDLESS)
def test_the_work_stops_and_the_values_stay(session, work):
    basis = session.value("setring R; std(kept)")
    request = session.begin(ENDLESS[work])
    session.published_until(request, "display_data")
    # Processor time, which a busy machine does not stretch.
    before = session.processor_seconds()
    assert session.interrupt(request).reply["content"]["ename"] == "Interrupted"
    assert session.processor_seconds() - before < min(os.cpu_count(), 4)
    assert session.comes_to_rest()
    assert session.value("setring R; std(kept)") == basis


def test_two_hundred_interrupts_change_no_answer(name):
    with harness.Kernel(name) as calm:
        calm.run(SETUP)
        expected = [calm.value(code) for code in BRIEF]
    chance = random.Random(1)
    # A new kernel, so that interrupts also fall while classes are being loaded.
    with harness.Kernel(name) as kernel:
        kernel.run(SETUP)
        for _ in range(25):
            # The same values are worked on again after each interrupt, with what they have cached.
            kernel.run("I = cyclic(4); J = cyclic(5)")
            for _ in range(8):
                index = chance.randrange(len(BRIEF))
                code = BRIEF[index].replace("cyclic(4)", "I").replace("cyclic(5)", "J")
                request = kernel.begin(f"while (1) {{ answer = {code}; }}")
                time.sleep(chance.random() ** 3 / 10)
                assert kernel.interrupt(request).reply["content"]["ename"] == "Interrupted"
            assert [kernel.value("primdec(I)"), kernel.value("std(J)")] == expected[2:4]
        assert [kernel.value(code) for code in BRIEF] == expected


def test_an_interrupt_between_cells_does_nothing(session):
    session.control("interrupt_request")
    assert session.value("1 + 1") == "2"
