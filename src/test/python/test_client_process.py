"""The life of the Python client's process, and the magic."""

import gc
import os
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import nbformat
import psutil
import pytest
from nbclient import NotebookClient

import harness
import lasker

pytestmark = [
    pytest.mark.skipif(os.name == "nt", reason="uses signals and fork"),
    pytest.mark.usefixtures("no_quick_start"),
]

ENDLESS = 'print("begun"); while (1) { n++ }'


@pytest.fixture(autouse=True)
def importable(monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(harness.ROOT / "python"))


def python(script):
    return subprocess.Popen(
        [sys.executable, "-u", "-W", "error::ResourceWarning", "-c", script],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        start_new_session=True,
    )


def output(script):
    return python(script).communicate(timeout=harness.PATIENCE)[0].splitlines()


def test_importing_loads_nothing_and_strings_need_no_sympy():
    script = """
import sys
sys.modules["sympy"] = None
import lasker.command
print([name for name in sys.modules if name.startswith("lasker.client")])
pair = lasker.primdec(["6x", "x^2"])[1]
print(pair, pair.prime[0] == 2, "2x" in pair.prime, pair.prime[1]._repr_latex_())
try:
    pair.to_sympy()
except ImportError as error:
    print(error)
"""
    loaded, shown, advice = output(script)
    assert (loaded, shown) == ("[]", "(<2, x^2>, <2, x>) True True None")
    assert "pip install sympy" in advice


def test_ctrl_c_keeps_the_session_and_exit_leaves_no_process():
    script = f"""
import lasker
session = lasker.Session()
session.run("n = 1")
for text in {ENDLESS!r}, 'print("begun"); while (1) {{ n++; n }}':
    try:
        session.stream(text, lambda kind, what: kind == "print" and print(what))
    except KeyboardInterrupt:
        print(session["n"], session.pid)
"""
    with python(script) as child:
        answers = []
        for _ in range(2):
            assert child.stdout.readline() == "begun\n"
            os.killpg(child.pid, signal.SIGINT)
            answers.append(child.stdout.readline().split())
        assert child.stdout.read() == "" and child.wait() == 0
    assert answers[0] == answers[1] and answers[0][0] == "1"
    assert not psutil.pid_exists(int(answers[0][1]))


def test_a_busy_process_ends_when_python_is_killed():
    script = f"""
import lasker
session = lasker.Session()
session.stream("n = 1; " + {ENDLESS!r}, lambda *said: print(session.pid))
"""
    with python(script) as child:
        server = psutil.Process(int(child.stdout.readline()))
        child.kill()
    assert harness.ends(server)


def test_a_forked_python_has_a_process_of_its_own():
    script = """
import os, sys, warnings, lasker
warnings.simplefilter("ignore", DeprecationWarning)
session = lasker.default_session()
session.run("n = 1")
first = session.pid
if os.fork() == 0:
    print(lasker.dim(["x"]), session.pid != first)
    sys.exit()
os.wait()
print(session["n"], session.pid == first)
"""
    assert output(script) == ["1 True", "1 True"]


def test_threads_take_turns_and_can_interrupt():
    session = lasker.default_session()
    session.run("n = 1")
    pid = session.pid
    begun = threading.Event()
    with ThreadPoolExecutor(4) as pool:
        endless = pool.submit(session.stream, ENDLESS, lambda *said: begun.set())
        assert begun.wait(harness.PATIENCE)
        waiting = [pool.submit(lasker.call, "gcd", 6 * i, 4 * i) for i in range(1, 50)]
        session.interrupt()
        assert isinstance(endless.exception(), lasker.Interrupted)
        assert [call.result() for call in waiting] == list(range(2, 100, 2))
    assert (session["n"], session.pid) == (1, pid)


def test_the_loss_of_the_process_is_told_once():
    session = lasker.Session()
    with pytest.raises(lasker.ProcessError, match="killed by signal 9"):
        session.stream("n = 1; " + ENDLESS, lambda *said: os.kill(session.pid, signal.SIGKILL))
    session.run("n = 2")
    idle = psutil.Process(session.pid)
    idle.kill()
    assert harness.ends(idle)
    assert session.call("gcd", 4, 6) == 2
    with pytest.raises(lasker.ProcessError, match="values are lost"):
        session.run("n")
    assert not session.run("defined(n)")[0]
    last = psutil.Process(session.pid)
    session = None
    gc.collect()
    assert harness.ends(last)


def test_memory_runs_out_and_closing_stops_a_computation(monkeypatch):
    monkeypatch.setenv("LASKER_HEAP", "64m")
    with lasker.Session() as session:
        with pytest.raises(lasker.OutOfMemory):
            session.run("n = 1; L = list(); for (i = 1; 1; i++) { L[i] = 2^1000000 + i }")
        launcher = psutil.Process(session.pid)
        family = [launcher, *launcher.children()]
        with pytest.raises(lasker.ProcessError, match="closed"):
            session.stream(ENDLESS, lambda *said: session.close())
    assert all(map(harness.ends, family))
    with pytest.raises(lasker.ProcessError, match="closed"):
        session.run("1")


@pytest.mark.parametrize(
    ("variable", "value", "words"),
    [("LASKER_JAVA", "/no/such/java", "cannot run /no/such/java"), ("LASKER_HEAP", "much", "512m")],
)
def test_a_failed_start_says_why(monkeypatch, variable, value, words):
    monkeypatch.setenv(variable, value)
    with pytest.raises(lasker.ProcessError, match=words):
        lasker.Session().run("1")


def test_the_magic_in_a_python_notebook():
    cells = [
        "import lasker; x = 5",
        '%%lasker\nR = ZZ[x]\nD = primdec(<6x>)\nprint("{x} $x")\nD\n1 + nosuch',
        'P = %lasker if (1) { D[1][2] }\nprint(P, len(lasker.default_session()["D"]))',
        "%%lasker\nfor (i = 1; i <= 300; i++) { i }",
    ]
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(code) for code in cells])
    NotebookClient(notebook, kernel_name="python3", allow_errors=True).execute()
    _, first, second, loop = (
        [out for out in cell.outputs if out.get("data") != {}] for cell in notebook.cells
    )
    printed, table, error = first
    assert printed.text == "{x} $x\n"
    assert set(table.data) == {"text/plain", "text/html", "text/latex"}
    assert len(error.traceback) == 1 and "line 5, column 5" in error.traceback[0]
    assert "".join(out.text for out in second) == "<x> 3\n"
    assert sum(out.output_type == "display_data" for out in loop) == 200
    assert loop[-1].text.endswith("300\n")
