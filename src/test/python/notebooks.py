"""Executes notebooks with target/lasker.jar and stores their outputs: those named, or all.

python3 src/test/python/env.py src/test/python/notebooks.py [NOTEBOOK...]
"""

import sys
import tempfile
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from nbformat import NotebookNode

import harness


def every_notebook() -> list[Path]:
    return sorted(harness.NOTEBOOKS.glob("*.ipynb"))


def read(path: Path) -> NotebookNode:
    notebook: NotebookNode = nbformat.read(path, as_version=4)
    return notebook


def execute(notebook: NotebookNode) -> NotebookNode:
    """Runs every cell in a new kernel. Only a cell tagged `raises-exception` may fail."""
    with tempfile.TemporaryDirectory() as scratch:
        client = NotebookClient(
            notebook, timeout=harness.PATIENCE, record_timing=False, coalesce_streams=True
        )
        client.execute(cwd=scratch)
    drop_progress(notebook)
    return notebook


def drop_progress(notebook: NotebookNode) -> None:
    """What a progress line leaves behind depends on the speed of the machine."""
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.outputs = [output for output in cell.outputs if not is_progress(output)]


def is_progress(output: NotebookNode) -> bool:
    return bool(output.output_type == "display_data")


def plain_outputs(notebook: NotebookNode) -> list[str]:
    """The text of every value, printed line and error, in order."""
    return [
        line
        for cell in notebook.cells
        for output in cell.get("outputs", [])
        for line in (
            output.get("text") or output.get("evalue") or output.data["text/plain"]
        ).splitlines()
    ]


if __name__ == "__main__":
    with harness.private_jupyter():
        for path in [Path(name) for name in sys.argv[1:]] or every_notebook():
            nbformat.write(execute(read(path)), path)
            print(f"Executed {path}")
