"""The command line and `jupyter console`, as processes on a terminal or in a pipe."""

import json
import os
import re
import subprocess
import sys

import pytest

import harness

pexpect = pytest.importorskip("pexpect")
pytestmark = pytest.mark.skipif(os.name == "nt", reason="needs a pseudo-terminal")

SLOW = ["run", "--json", "--keep-going", "--timeout", "2"]


@pytest.fixture
def slow_script(tmp_path):
    (tmp_path / "slow.sing").write_text("while (1) { }\n6 * 7")
    return str(tmp_path / "slow.sing")


def test_progress_is_shown_on_a_terminal_and_erased(slow_script, tmp_path):
    redirected = ["-c", 'exec "$@" >out.jsonl', "sh", harness.JAVA, "-jar", str(harness.JAR)]
    terminal = pexpect.spawn(
        "sh", [*redirected, *SLOW, slow_script], cwd=tmp_path, encoding="utf-8", timeout=60
    )
    screen = terminal.read()
    assert re.search(r"computing · \d+ s", screen)
    assert "\n" not in screen and screen.endswith("\r\x1b[K")
    lines = (tmp_path / "out.jsonl").read_text().splitlines()
    assert [json.loads(line)["type"] for line in lines] == ["error", "int"]


def test_progress_stays_out_of_a_pipe(slow_script):
    done = harness.lasker(*SLOW, slow_script)
    assert (done.returncode, done.stderr) == (1, "")


def test_output_is_utf8_in_any_locale():
    done = harness.lasker("run", "-", input='"ℤ[α]"', env={**os.environ, "LC_ALL": "C"})
    assert (done.returncode, done.stdout) == (0, "ℤ[α]\n")


def test_a_script_ends_when_nobody_reads_it():
    command = [harness.JAVA, "-jar", harness.JAR, "run", "--keep-going", "-"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        process.stdout.close()
        process.stdin.write(b"while (1) { 1; }")
        process.stdin.close()
        assert process.wait(timeout=60) == 1


def test_the_heap_variable_applies_to_scripts():
    script = 's = "ab"; while (1) { s = s + s; }'
    done = harness.lasker("run", "-", input=script, env={**os.environ, "LASKER_HEAP": "48m"})
    assert done.returncode == 1 and "48 MB" in done.stderr
    done = harness.lasker("run", "-", input="1", env={**os.environ, "LASKER_HEAP": "lots"})
    assert done.returncode == 2 and "LASKER_HEAP: expected a size" in done.stderr


def test_jupyter_console_continues_lines_completes_and_recalls():
    console = pexpect.spawn(
        sys.executable,
        ["-m", "jupyter_console", "--kernel=lasker", "--no-confirm-exit"],
        env={**os.environ, "TERM": "xterm", "PROMPT_TOOLKIT_NO_CPR": "1"},
        encoding="utf-8",
        timeout=60,
    )

    def prompt(number):
        console.expect(rf"In \[(\x1b\[[0-9;]*m)*{number}")

    with console:
        prompt(1)
        console.send("longname = (111 *\r")
        console.expect_exact("...")
        console.send("111)\r")
        prompt(2)
        console.send("longn\t")
        console.expect("ame")
        console.send(" + 1\r")
        console.expect_exact("12322")
        prompt(3)
        console.send("\x1b[A")
        console.expect_exact("longname")
        console.send("0\r")
        console.expect_exact("12331")
        prompt(4)
        console.sendeof()
        console.expect(pexpect.EOF)


def test_a_tilde_is_the_home_of_the_environment(tmp_path):
    (tmp_path / "a.sing").write_text('n = 6; save("~/b.sing"); load("~/b.sing"); n')
    done = harness.lasker("run", "~/a.sing", env={**os.environ, "HOME": str(tmp_path)})
    assert done.stdout.endswith("6\n") and (tmp_path / "b.sing").exists()


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere names are always Unicode")
def test_an_accent_in_a_name_under_the_c_locale(tmp_path, kernelspec):
    (tmp_path / "é.sing").write_text("6 * 7")
    ascii_only = {"env": {**os.environ, "LC_ALL": "C"}, "cwd": tmp_path}
    for args, script in (["é.sing"], ""), (["--json", "é.sing"], ""), (["-"], 'load("é.sing")'):
        done = harness.lasker("run", *args, input=script, **ascii_only)
        assert done.returncode == 1 and "locale (LC_ALL=C)" in done.stderr
    command = [kernelspec / "lasker", "run", "é.sing"]
    assert subprocess.check_output(command, **ascii_only) == b"42\n"


def test_the_repl_continues_completes_interrupts_and_remembers(tmp_path, kernelspec):
    def start():
        environment = {**os.environ, "TERM": "xterm", "HOME": str(tmp_path)}
        program = str(kernelspec / "lasker")
        return pexpect.spawn(program, ["repl"], env=environment, encoding="utf-8", timeout=60)

    def enter(keys):
        repl.expect_exact("\x1b[?2004h")  # The editor has taken the terminal.
        repl.send(keys + "\r")

    with start() as repl:
        enter("longname = (111 *\r111)")
        enter("longn\t + !0")
        repl.expect_exact("12322")
        enter("\\alph\t = 5; α^7")
        repl.expect_exact("78125")
        enter("while (1) { }")
        repl.expect("computing")
        repl.sendintr()
        repl.expect("undone")
        enter("longname + 2")
        repl.expect_exact("12323")
        enter("3^9")
        enter("quit")
        repl.expect(pexpect.EOF)
    assert repl.exitstatus == 0
    with start() as repl:
        enter("\x1bOA\x1bOA")
        repl.expect_exact("19683")
        repl.expect_exact("\x1b[?2004h")
        repl.sendeof()
        repl.expect(pexpect.EOF)
