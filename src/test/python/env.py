"""Runs Python in the tests' own environment, target/venv, which is made on first use.

python3 src/test/python/env.py -m pytest src/test/python
"""

import os
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
VENV = HERE.parents[2] / "target" / "venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def provide() -> None:
    requirements = HERE / "requirements.txt"
    stamp = VENV / "installed.txt"
    wanted = f"{VENV}\n{requirements.read_text()}"
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == wanted:
        return
    print(f"Installing Jupyter and the test tools into {VENV}", flush=True)
    if subprocess.call([sys.executable, "-m", "venv", "--clear", VENV]):
        sys.exit("The tests need Python's venv module (Debian, Ubuntu: apt install python3-venv).")
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if subprocess.call([*pip, "--requirement", str(requirements)]):
        sys.exit(f"pip could not install {requirements}.")
    stamp.write_text(wanted)


if __name__ == "__main__":
    provide()
    sys.exit(subprocess.call([str(PYTHON), *sys.argv[1:]]))
