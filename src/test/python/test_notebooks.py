import nbformat
import pytest

import harness
import notebooks


@pytest.mark.parametrize("path", notebooks.every_notebook(), ids=lambda path: path.name)
def test_a_notebook_runs_and_gives_its_stored_outputs(path):
    stored = notebooks.read(path)
    nbformat.validate(stored)
    assert stored.metadata.kernelspec.name == "lasker"
    fresh = notebooks.execute(notebooks.read(path))
    assert notebooks.plain_outputs(fresh), "the notebook shows nothing"
    assert notebooks.plain_outputs(fresh) == notebooks.plain_outputs(stored), (
        "if the change is meant: python3 src/test/python/env.py src/test/python/notebooks.py"
    )


def test_the_papers_notebook_is_among_them():
    assert harness.NOTEBOOKS / "paper.ipynb" in notebooks.every_notebook()
