"""Lasker: commutative algebra over the integers.

>>> import lasker
>>> [pair.prime for pair in lasker.primdec(["6x", "x^2"])]
[<x>, <2, x>, <3, x>]
>>> lasker.Session().run("R = ZZ[x]; factor(x^2 - 1)")
(x-1)*(x+1)
"""

# The `lasker` command starts here too, so the client is loaded only when it is asked for.
import importlib
import sys

TYPE_CHECKING = False  # As in `typing`, which is slow to load.
if TYPE_CHECKING:
    from lasker.client import *  # noqa: F403
else:

    def __getattr__(name: str) -> object:
        # `from lasker import java` asks here before it looks for the file.
        if name not in ("client", "command", "java", "lab", "quickstart"):
            client = importlib.import_module("lasker.client")
            if name == "__all__" or name in client.__all__:
                return getattr(client, name)
        raise AttributeError(f"module 'lasker' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return list(importlib.import_module("lasker.client").__all__)


def load_ipython_extension(shell: object) -> None:
    """Makes `%%lasker` known. In IPython, `import lasker` does so too."""
    importlib.import_module("lasker.client.magic").register(shell)


if _shell := getattr(sys.modules.get("IPython"), "get_ipython", lambda: None)():
    load_ipython_extension(_shell)
