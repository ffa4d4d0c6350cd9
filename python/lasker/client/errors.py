"""What the client raises, and warns of."""

from typing import Any


class LaskerError(Exception):
    """Lasker refused something, or could not finish it."""

    message: str
    line: int | None = None
    """Counted from 1 in the text that was run, as is the column."""
    column: int | None = None
    results: tuple[Any, ...] = ()
    """The values that the text showed before it failed."""

    def __init__(self, message: str) -> None:
        super().__init__(message)
        self.message = message


class ParseError(LaskerError):
    """The text is not well formed, so none of it was run."""


class Timeout(LaskerError, TimeoutError):
    """A statement passed its time limit, and was undone."""


class Interrupted(LaskerError):
    """Another thread called `Session.interrupt`. Ctrl-C raises `KeyboardInterrupt` instead."""


class OutOfMemory(LaskerError, MemoryError):
    """A statement filled Java's heap, and was undone."""


class ProcessError(LaskerError):
    """Lasker's process could not start, or has ended."""


class LaskerWarning(UserWarning):
    """A remark on how the arguments of a call were read."""


KINDS: dict[str, type[LaskerError]] = {
    "syntax": ParseError,
    "timeout": Timeout,
    "interrupted": Interrupted,
    "memory": OutOfMemory,
}


def from_reply(reply: dict[str, Any], in_script: bool) -> LaskerError:
    text = reply["message"]
    if in_script:
        text = f"line {reply['line']}, column {reply['column']}: {text}"
    source, _, carets = reply["excerpt"].partition("\n")
    if source:
        text += f"\n    {source}\n    {carets}"
    error = KINDS.get(reply["kind"], LaskerError)(text)
    error.message = reply["message"]
    if in_script:
        error.line, error.column = reply["line"], reply["column"]
    return error
