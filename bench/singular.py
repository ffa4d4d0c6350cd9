"""One Singular process that answers many small questions, each under a time limit."""

import os
import re
import select
import subprocess
import tempfile
import time
from pathlib import Path

COMMAND = ["Singular", "-q", "--no-rc", "--no-tty", "--random=1"]
START_SECONDS = 60.0
END = b"@@end\n"


class Singular:
    """Starts with the prelude, and again after a time-out, an error or a crash."""

    def __init__(self, prelude: str) -> None:
        self.prelude = prelude
        self.process: subprocess.Popen[bytes] | None = None

    def ask(self, script: str, limit: float) -> str | None:
        """The output, or None after the time limit. All the script's names belong to a ring R."""
        if self.process is None:
            self.process = subprocess.Popen(
                COMMAND, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.STDOUT
            )
            self.run(self.process, self.prelude, START_SECONDS)
        output = self.run(self.process, f"{script}\nkill R;", limit)
        if output is None or error_in(output):
            self.close()
        return output

    @staticmethod
    def run(process: subprocess.Popen[bytes], script: str, limit: float) -> str | None:
        assert process.stdin and process.stdout
        with tempfile.TemporaryDirectory() as folder:
            source = Path(folder, "script.sing")
            source.write_text(script + "\n", encoding="utf-8")
            process.stdin.write(f'< "{source}";\n"@@end";\n'.encode())
            process.stdin.flush()
            deadline = time.monotonic() + limit
            output = b""
            while not output.endswith(END):
                left = max(0.0, deadline - time.monotonic())
                if not select.select([process.stdout], [], [], left)[0]:
                    return None
                chunk = os.read(process.stdout.fileno(), 1 << 16)
                output += chunk or b"\n? crashed\n" + END
        return output.removesuffix(END).decode(errors="replace")

    def close(self) -> None:
        if self.process is not None:
            with self.process:
                self.process.kill()
            self.process = None


def error_in(output: str) -> str | None:
    """Singular's first complaint."""
    error = re.search(r"^\s*\? (.*)", output, re.MULTILINE)
    return error.group(1) if error else None
