"""`lasker lab`: JupyterLab on the user's own copy of the notebooks."""

import argparse
import importlib.util
import os
import shutil
import sys
from pathlib import Path

from lasker import java

FIRST = "notebooks/paper.ipynb"


def prepare(arguments: list[str]) -> list[str]:
    """Copies the notebooks, and gives the command that opens them."""
    parser = argparse.ArgumentParser(
        prog="lasker lab",
        usage="%(prog)s [--dir DIR] [JUPYTERLAB_OPTION...]",
        description="Open a copy of the notebooks in JupyterLab. No file is ever overwritten.",
        allow_abbrev=False,
    )
    parser.add_argument(
        "--dir", default="lasker-notebooks", help="where the copy is kept (default: %(default)s)"
    )
    own, others = parser.parse_known_args(arguments)
    if not importlib.util.find_spec("jupyterlab"):
        sys.exit(f"lasker: this needs JupyterLab: {sys.executable} -m pip install jupyterlab")
    folder = Path(own.dir).expanduser().resolve()
    try:
        copy_missing(Path(java.DATA), folder)
    except OSError as error:
        sys.exit(f"lasker: cannot copy the notebooks to {folder}: {error.strerror}; try --dir DIR")
    print(f"The notebooks are in {folder}", flush=True)
    # Jupyter refuses to start as root, the only user in many containers, unless told to.
    as_root = ["--allow-root"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    return [
        *(sys.executable, "-m", "jupyterlab", *as_root),
        # The folder above the notebooks, so that their links to the manual lead somewhere.
        f"--ServerApp.root_dir={folder}",
        f"--LabApp.default_url=/lab/tree/{FIRST}",
        *(argument for argument in others if argument != "--"),
    ]


def copy_missing(source: Path, target: Path) -> None:
    for file in [*source.glob("notebooks/**/*"), *source.glob("docs/**/*")]:
        copy = target / file.relative_to(source)
        if file.is_file() and not os.path.lexists(copy):
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(file, copy)
