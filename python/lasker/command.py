"""The `lasker` command: the jar's subcommands, and `lab`.

Leading arguments such as -J-Xmx8g are options for Java.
"""

import os
import sys

from lasker import java

LAB = "  lab        Open a copy of the notebooks in JupyterLab."


def main() -> None:
    arguments = sys.argv[1:]
    options = [f"-Dlasker.subcommands={LAB}"]
    while arguments and arguments[0].startswith("-J"):
        options.append(arguments.pop(0).removeprefix("-J"))
    subcommand = arguments[0] if arguments else ""
    try:
        if subcommand == "lab":
            from lasker import lab

            become(lab.prepare(arguments[1:]), dict(os.environ))
        if subcommand == "install":
            options += extension_option()
        # Jupyter would take a kernel that is slow to answer for dead.
        command = java.command(arguments, options, wait=subcommand != "kernel")
        become(command, java.environment())
    except KeyboardInterrupt:
        sys.exit(130)


def extension_option() -> list[str]:
    """Lets `install` bring the extension along, from wherever pip has put it."""
    from importlib import metadata

    try:
        files = metadata.files("lasker") or []
    except metadata.PackageNotFoundError:
        return []
    found = [file for file in files if file.match("labextensions/*/package.json")]
    return [f"-Dlasker.extension={os.path.dirname(str(file.locate()))}" for file in found]


def become(command: list[str], environment: dict[str, str]) -> None:
    """Never returns."""
    try:
        if os.name != "nt":
            os.execvpe(command[0], command, environment)
        # Windows cannot replace a process. Ctrl-C reaches the child too, and is its business.
        import signal
        import subprocess

        signal.signal(signal.SIGINT, lambda *_: None)
        sys.exit(subprocess.call(command, env=environment))
    except OSError as error:
        sys.exit(f"lasker: cannot run {command[0]}: {error.strerror}")
