"""`%%lasker` and `%lasker`, for IPython and Python notebooks."""

import sys
from typing import Any

from IPython.core.error import UsageError
from IPython.core.magic import no_var_expand
from IPython.display import display

from lasker.client.errors import LaskerError
from lasker.client.session import as_text, default_session

MOST_TYPESET = 200
MOST_SHOWN = 10_000


class Cell:
    """Shows what a cell says. A loop can say more than a browser can draw."""

    def __init__(self, can_update: bool) -> None:
        self.count = 0
        self.can_update = can_update
        self.progress: Any = None

    def hear(self, kind: str, what: Any) -> None:
        if kind == "progress":
            self.show_progress({"text/plain": what})
            return
        self.count += 1
        if kind == "value" and self.count <= MOST_TYPESET:
            display(what)
        elif self.count <= MOST_SHOWN:
            print(as_text(kind, what))

    def show_progress(self, bundle: dict[str, str]) -> None:
        if self.progress:
            self.progress.update(bundle, raw=True)
        elif bundle and self.can_update:
            self.progress = display(bundle, raw=True, display_id=True)

    def finish(self) -> None:
        self.show_progress({})
        if self.count > MOST_SHOWN:
            print(f"{self.count - MOST_SHOWN:,} more results are hidden.", file=sys.stderr)


def register(shell: Any) -> None:
    @no_var_expand
    def lasker(line: str, cell: str | None = None) -> Any:
        """`%%lasker` runs a cell in Lasker's language. `%lasker text` gives its last value.

        Both use `lasker.default_session()`, whose names can be read and set like a dict's.
        """
        if cell is not None and line.strip():
            raise UsageError("%%lasker takes no arguments. Statements start on the next line")
        output = Cell(can_update=hasattr(shell, "kernel"))
        values: list[Any] = []

        def hear(kind: str, what: Any) -> None:
            if cell is None and kind == "value":
                values[:] = [what]
            else:
                output.hear(kind, what)

        try:
            default_session().stream(line if cell is None else cell, hear)
        except (LaskerError, KeyboardInterrupt) as error:
            # The client's own frames would bury the message.
            said = str(error) or "the statement was undone, and the session keeps its values"
            lines = [f"{type(error).__name__}: {said}"]
            error._render_traceback_ = lambda: lines  # type: ignore[union-attr]
            raise
        finally:
            output.finish()
        return values[0] if values else None

    shell.register_magic_function(lasker, "line_cell")
