import os

import pytest

import harness


@pytest.fixture(scope="session", autouse=True)
def kernelspec():
    with harness.private_jupyter() as folder:
        yield folder


@pytest.fixture(scope="module")
def kernel():
    """Shared by the tests of one file."""
    with harness.Kernel() as running:
        yield running


@pytest.fixture
def own_kernel():
    with harness.Kernel() as running:
        yield running


@pytest.fixture
def no_quick_start(monkeypatch):
    """The Python client would otherwise leave a cache of this build in the user's home."""
    monkeypatch.setenv("XDG_CACHE_HOME", __file__)


@pytest.fixture(scope="session")
def need():
    """Skips a test for want of a tool, except in CI, which must have them all."""

    def check(present, name):
        if not present:
            (pytest.fail if os.getenv("CI") == "true" else pytest.skip)(f"needs {name}")

    return check
