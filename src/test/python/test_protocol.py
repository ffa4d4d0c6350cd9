import json
import os
import re
import signal
import subprocess
import sys
import time

import psutil
import pytest
import zmq
from jupyter_client.connect import write_connection_file
from jupyter_client.session import Session
from zmq.utils.monitor import recv_monitor_message

import harness

FOREVER = "while (1) { }"
BEFORE_HANDSHAKE = zmq.EVENT_CONNECTED | zmq.EVENT_CONNECT_DELAYED


def send_frames(kernel, channel, change):
    """Sends a cell that sets `spoiled`, after `change` has had its frames."""
    session = kernel.client.session
    request = session.msg("execute_request", {"code": "spoiled = 1"})
    channel.socket.send_multipart(change(session.serialize(request)))


def signed(kernel, parts):
    return [b"<IDS|MSG>", kernel.client.session.sign(parts), *parts]


def test_a_session_lasts_from_cell_to_cell(kernel):
    assert kernel.run("R = ZZ[x,y]; f = (x+y)^2").values == []
    assert kernel.value("f - x^2 - y^2 == 2*x*y") == "true"


def test_a_result_has_three_forms(kernel):
    (result,) = kernel.run("R = ZZ[x,y]; primdec(<2*x>)").contents("execute_result")
    assert set(result["data"]) == {"text/plain", "text/latex", "text/html"}
    assert "<table" in result["data"]["text/html"]


def test_a_result_carries_input_that_gives_it_back_unless_it_is_huge(kernel):
    kernel.run("R = ZZ[x,y]; matrix m[2][2] = 1, x, y, 0; D = primdec(<4x, x y^2>)")
    for name in "m", "D":
        (result,) = kernel.run(name).contents("execute_result")
        assert kernel.value(f"{result['metadata']['lasker']['input']} == {name}") == "true"
    (result,) = kernel.run("1..100000").contents("execute_result")
    assert result["metadata"] == {}


def test_output_keeps_its_order(kernel):
    outcome = kernel.run('print("a"); 1; print("b"); 1 div 0')
    kinds = [message["msg_type"] for message in outcome.published]
    assert kinds == [
        "status",
        "execute_input",
        "stream",
        "execute_result",
        "stream",
        "error",
        "status",
    ]


def test_a_note_is_made_once_in_a_cell_and_not_as_a_failure(kernel):
    outcome = kernel.run("R = ZZ[s]; for (int k = 0; k < 3; k++) { R = ZZ[s]; f = s; R = ZZ[t]; }")
    assert outcome.status == "ok" and outcome.printed.startswith("Note: ")
    assert len(set(outcome.printed.splitlines())) == len(outcome.printed.splitlines())
    assert {stream["name"] for stream in outcome.contents("stream")} == {"stdout"}


def test_a_mistake_has_a_place_and_a_caret_and_costs_no_value(kernel):
    kernel.run("kept = 5")
    outcome = kernel.run("1\nkept + nosuch")
    (error,) = outcome.contents("error")
    text = "\n".join(error["traceback"])
    assert "line 2, column 8" in text
    assert re.search(r"\n( *)kept \+ nosuch\n\1 {7}\^", re.sub(r"\x1b\[[0-9;]*m", "", text))
    assert "java" not in text
    assert set(re.findall(r"\x1b\[([0-9;]*)m", text)) <= {"0", "1"}, "a colour suits one theme"
    assert outcome.reply["content"]["evalue"] == error["evalue"]
    assert kernel.value("kept") == "5"


def test_endless_recursion_is_an_error_of_the_cell(kernel):
    assert kernel.run("proc down(n) { return(down(n + 1)); }\ndown(0)").status == "error"
    assert kernel.value("1 + 1") == "2"


@pytest.mark.parametrize("channel", ["shell_channel", "control_channel"])
@pytest.mark.parametrize(
    "fault", ["signature", "cut short", "no delimiter", "not JSON", "no object", "unknown type"]
)
def test_a_bad_message_is_dropped(kernel, channel, fault):
    change = {
        "signature": lambda f: [f[0], b"0" * 64, *f[2:]],
        "cut short": lambda f: f[:3],
        "no delimiter": lambda f: f[1:],
        "not JSON": lambda f: signed(kernel, [*f[2:5], b"{"]),
        "no object": lambda f: signed(kernel, [b"[]", *f[3:]]),
        "unknown type": lambda f: signed(kernel, [f[2].replace(b"execute", b"dance"), *f[3:]]),
    }[fault]
    kernel.run("spoiled = 0")
    send_frames(kernel, getattr(kernel.client, channel), change)
    assert kernel.control("kernel_info_request")["content"]["status"] == "ok"
    assert kernel.value("spoiled") == "0"


def test_a_header_needs_no_username_and_a_request_only_its_code(kernel):
    request = kernel.client.session.msg("execute_request", {"code": "3 + 4"})
    del request["header"]["username"]
    kernel.client.shell_channel.send(request)
    assert kernel.outcome(request["msg_id"]).values == ["7"]


def test_a_request_with_fields_of_the_wrong_kind_is_answered(kernel):
    content = {"code": "pri", "cursor_pos": "end"}
    request = kernel.client.session.msg("complete_request", content)
    kernel.client.shell_channel.send(request)
    assert "primdec" in kernel.reply(request["msg_id"])["content"]["matches"]


def test_an_error_aborts_the_queued_cells_and_no_later_one(kernel):
    kernel.run("reached = 0")
    failing = kernel.begin(FOREVER)
    queued = kernel.client.execute("reached = 1")
    question = kernel.client.kernel_info()
    assert kernel.interrupt(failing).status == "error"
    assert kernel.outcome(queued).status == "aborted"
    assert kernel.outcome(question).status == "ok"
    assert kernel.value("reached") == "0"


def test_without_stop_on_error_the_queue_goes_on(kernel):
    failing = kernel.client.execute("1 div 0", stop_on_error=False)
    queued = kernel.client.execute("2 + 2")
    assert kernel.outcome(failing).status == "error"
    assert kernel.outcome(queued).values == ["4"]


def last_input(kernel):
    request = kernel.client.history(hist_access_type="tail", n=1)
    return kernel.reply(request)["content"]["history"][0][2]


def test_a_silent_cell_runs_unseen_and_uncounted(kernel):
    count = kernel.run("quiet = 0").reply["content"]["execution_count"]
    outcome = kernel.run('quiet = 1; quiet; print("a")', silent=True)
    assert [message["msg_type"] for message in outcome.published] == ["status", "status"]
    assert outcome.reply["content"]["execution_count"] == count
    assert last_input(kernel) == "quiet = 0"
    assert kernel.value("quiet") == "1"


def test_a_cell_kept_out_of_the_history_is_shown_but_uncounted(kernel):
    count = kernel.run("11").reply["content"]["execution_count"]
    assert kernel.run("12", store_history=False).values == ["12"]
    assert last_input(kernel) == "11"
    assert kernel.run("13").reply["content"]["execution_count"] == count + 1


def test_user_expressions_are_answered_and_leave_the_last_value(kernel):
    outcome = kernel.run("n = 20; 5", user_expressions={"good": "n + 1", "bad": "nosuch"})
    answers = outcome.reply["content"]["user_expressions"]
    assert (outcome.status, outcome.values) == ("ok", ["5"])
    assert (answers["good"]["status"], answers["good"]["data"]["text/plain"]) == ("ok", "21")
    assert answers["bad"]["status"] == "error" and "nosuch" in answers["bad"]["evalue"]
    assert kernel.value("_") == "5"


def test_small_replies_have_a_status(kernel):
    assert kernel.reply(kernel.client.kernel_info())["content"]["status"] == "ok"
    assert kernel.reply(kernel.client.comm_info())["content"] == {"status": "ok", "comms": {}}
    assert kernel.control("interrupt_request")["content"]["status"] == "ok"


def test_a_comm_is_closed_at_once(kernel):
    request = kernel.client.session.msg("comm_open", {"comm_id": "c", "target_name": "widgets"})
    kernel.client.shell_channel.send(request)
    assert kernel.published_until(request["msg_id"], "comm_close")[-1]["content"]["comm_id"] == "c"


def test_the_cursor_counts_code_points(kernel):
    kernel.run("longname = 17")
    code = "/* 𝔭𝔭𝔭𝔭𝔭𝔭 */ longn + 1"
    start, end = code.index("longn"), code.index(" + 1")
    reply = kernel.reply(kernel.client.complete(code, end))["content"]
    assert (reply["matches"], reply["cursor_start"], reply["cursor_end"]) == (
        ["longname"],
        start,
        end,
    )
    code = code.replace("longn", "longname")
    reply = kernel.reply(kernel.client.inspect(code, start + 1))["content"]
    assert "17" in reply["data"]["text/plain"]


def test_nothing_is_found_about_an_unknown_name(kernel):
    reply = kernel.reply(kernel.client.inspect("nosuch", 99))["content"]
    assert (reply["status"], reply["found"]) == ("ok", False)


def test_headers_have_the_kernels_own_session_and_full_dates(kernel):
    outcome = kernel.run("1")
    headers = [message["header"] for message in [*outcome.published, outcome.reply]]
    (session,) = {header["session"] for header in headers}
    assert session != kernel.client.session.session
    assert len({header["msg_id"] for header in headers}) == len(headers)
    assert outcome.reply["parent_header"]["date"] <= headers[0]["date"] < headers[-1]["date"]


def test_the_parent_header_is_the_header_as_it_came(kernel):
    request = kernel.client.session.msg("execute_request", {"code": "1"})
    request["header"] |= {"subshell_id": None, "trace": {"depth": [1, 2.5]}, "version": "5.9"}
    kernel.client.shell_channel.send(request)
    outcome = kernel.outcome(request["msg_id"])
    for message in [*outcome.published, outcome.reply]:
        assert message["parent_header"] == request["header"]


def test_a_debug_request_is_refused_and_a_busy_kernel_stays_busy(kernel):
    cell = kernel.begin(FOREVER)
    reply = kernel.control("debug_request", type="request", seq=7, command="debugInfo")
    assert reply["msg_type"] == "debug_reply"
    assert (reply["content"]["success"], reply["content"]["request_seq"]) == (False, 7)
    seen = []
    while len(seen) < 3:
        message = kernel.client.get_iopub_msg(timeout=harness.PATIENCE)
        if state := message["content"].get("execution_state"):
            seen.append((message["parent_header"]["msg_type"], state))
    assert seen == [
        ("debug_request", "busy"),
        ("debug_request", "idle"),
        ("execute_request", "busy"),
    ]
    kernel.interrupt(cell)


def test_the_protocol_is_5_5_and_each_subscriber_is_welcomed(kernel):
    info = kernel.control("kernel_info_request")["content"]
    assert (info["protocol_version"], info["supported_features"]) == ("5.5", [])
    for topic in "", "stream":
        with zmq.Context() as context, context.socket(zmq.SUB) as socket:
            socket.subscribe(topic)
            socket.connect(f"tcp://{kernel.manager.ip}:{kernel.manager.iopub_port}")
            while socket.poll(harness.PATIENCE * 1000):
                header, parent, _, content = map(json.loads, socket.recv_multipart()[-4:])
                if header["msg_type"] == "iopub_welcome":
                    break
            assert (parent, content) == ({}, {"subscription": topic})


def test_curve_encrypts_every_socket():
    with harness.Kernel(encrypted=True) as kernel, zmq.Context() as context:
        kernel.run('s = "ab"; for (i = 0; i < 16; i++) { s = s + s; }')
        assert kernel.value("size(s)") == "131072"
        assert kernel.run("print(s)").printed.startswith("abab")
        assert kernel.interrupt(kernel.begin(FOREVER)).status == "error"
        # A busy machine can miss a beat.
        deadline = time.monotonic() + harness.PATIENCE
        while not kernel.client.hb_channel.is_beating():
            assert time.monotonic() < deadline, "the heart does not beat"
            time.sleep(0.05)
        for name in "shell", "control", "stdin", "hb", "iopub":
            with (
                context.socket(zmq.SUB if name == "iopub" else zmq.DEALER) as plain,
                plain.get_monitor_socket(zmq.EVENT_ALL & ~BEFORE_HANDSHAKE) as monitor,
            ):
                plain.linger = 0
                plain.connect(f"tcp://127.0.0.1:{getattr(kernel.manager, name + '_port')}")
                assert recv_monitor_message(monitor)["event"] != zmq.EVENT_HANDSHAKE_SUCCEEDED
                plain.disable_monitor()


def test_a_busy_kernel_has_a_heartbeat_and_answers_on_control(kernel):
    request = kernel.begin(FOREVER)
    with zmq.Context() as context, context.socket(zmq.REQ) as socket:
        socket.connect(f"tcp://{kernel.manager.ip}:{kernel.manager.hb_port}")
        socket.send(b"ping")
        assert socket.poll(harness.PATIENCE * 1000) and socket.recv() == b"ping"
    assert kernel.control("kernel_info_request")["content"]["implementation"] == "lasker"
    kernel.interrupt(request)


def test_an_idle_kernel_does_not_poll(kernel):
    assert kernel.comes_to_rest()
    # Each pass of a polling loop is a voluntary switch; Linux counts them for each thread.
    tasks = f"/proc/{kernel.process.pid}/task"
    if not os.path.isdir(tasks):
        pytest.skip("needs Linux")
    threads = [psutil.Process(thread.id) for thread in kernel.process.threads()]
    readers = [t for t in threads if t.name() in ("lasker-shell", "lasker-control")]
    before = [reader.num_ctx_switches().voluntary for reader in readers]
    time.sleep(0.5)
    after = [reader.num_ctx_switches().voluntary for reader in readers]
    assert len(readers) == 2 and after == before


@pytest.mark.skipif(os.name == "nt", reason="needs POSIX signals")
def test_sigint_interrupts_the_cell(kernel):
    kernel.run("kept = 6")
    request = kernel.begin(FOREVER)
    kernel.process.send_signal(signal.SIGINT)
    assert kernel.outcome(request).reply["content"]["ename"] == "Interrupted"
    assert kernel.value("kept") == "6"


def test_long_work_has_one_live_line_that_is_cleared(kernel):
    request = kernel.begin(FOREVER)
    shown = kernel.published_until(request, "display_data")[-1]["content"]
    updated = kernel.published_until(request, "update_display_data")[-1]["content"]
    assert re.fullmatch(r".+ · \d+ s", shown["data"]["text/plain"])
    assert updated["transient"] == shown["transient"]
    outcome = kernel.interrupt(request)
    assert not outcome.contents("display_data")
    kinds = [message["msg_type"] for message in outcome.published]
    assert kinds[-3:] == ["clear_output", "error", "status"]


def test_the_live_line_goes_and_earlier_output_stays(kernel):
    request = kernel.begin(f"1; {FOREVER}")
    kernel.published_until(request, "display_data")
    outcome = kernel.interrupt(request)
    assert not outcome.contents("clear_output")
    assert not any(outcome.contents("update_display_data")[-1]["data"].values())


def test_text_is_seen_while_the_cell_runs(kernel):
    request = kernel.begin(f'print("a"); print("b"); {FOREVER}')
    text = ""
    while text != "a\nb\n":
        text += kernel.published_until(request, "stream")[-1]["content"]["text"]
    assert kernel.interrupt(request).status == "error"


def test_a_flood_of_output_is_cut_and_the_cell_still_finishes(kernel):
    outcome = kernel.run("for (int i = 1; i <= 100000; i++) { i; print(-i); }")
    assert outcome.status == "ok" and len(outcome.published) < 1000
    assert "\n1000\n-1000\n" in outcome.printed
    assert re.search(r"[\d,]+ more results are hidden", outcome.printed)
    assert kernel.value("i") == "100001"


@pytest.mark.parametrize("restart", [False, True])
def test_shutdown_while_busy_replies_and_exits(own_kernel, restart):
    own_kernel.begin(FOREVER)
    reply = own_kernel.control("shutdown_request", restart=restart)
    assert reply["content"] == {"status": "ok", "restart": restart}
    assert own_kernel.process.wait(timeout=30) == 0


def test_the_kernel_ends_with_its_parent():
    script = "import harness\nwith harness.Kernel() as k: print(k.process.pid, flush=True); input()"
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    here = os.path.dirname(__file__)
    with subprocess.Popen([sys.executable, "-c", script], cwd=here, **pipes) as parent:
        orphan = psutil.Process(int(parent.stdout.readline()))
        parent.kill()
        assert harness.ends(orphan)


def test_a_connection_without_a_key_is_served(tmp_path):
    file, ports = write_connection_file(str(tmp_path / "c.json"), ip="127.0.0.1", key=b"")
    command = [harness.JAVA, "-jar", harness.JAR, "kernel", file, "--an-option-of-the-client"]
    with subprocess.Popen(command) as process, zmq.Context() as context:
        try:
            with context.socket(zmq.DEALER) as socket:
                socket.linger = 0
                socket.connect(f"tcp://127.0.0.1:{ports['shell_port']}")
                Session(key=b"").send(socket, "kernel_info_request", {})
                assert socket.poll(harness.PATIENCE * 1000)
                assert json.loads(socket.recv_multipart()[-1])["status"] == "ok"
        finally:
            process.kill()


@pytest.mark.parametrize(
    ("change", "complaint"),
    [
        ({"transport": "ipc"}, 'the transport "ipc" is not supported'),
        ({"signature_scheme": "hmac-none"}, 'the signature scheme "hmac-none"'),
        ({"ip": None}, "is not a Jupyter connection file"),
        ({"curve_publickey": "x" * 40}, "is not a CurveZMQ key"),
        ({}, "is another kernel using them?"),
    ],
)
def test_a_connection_that_cannot_be_made_is_explained(kernel, tmp_path, change, complaint):
    with open(kernel.manager.connection_file) as taken:
        (tmp_path / "c.json").write_text(json.dumps(json.load(taken) | change))
    done = harness.lasker("kernel", tmp_path / "c.json")
    assert done.returncode == 1
    assert complaint in done.stderr and done.stderr.count("\n") == 1
