"""A session: one process, with the names and the basering that it keeps."""

import html
import os
import sys
import threading
import warnings
import weakref
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import Any, TypedDict

from lasker.client import errors
from lasker.client.arguments import Arguments, settled
from lasker.client.errors import LaskerError, LaskerWarning, ProcessError
from lasker.client.process import Exchange, Message, Process
from lasker.client.values import Context, Value, make

Listener = Callable[[str, Any], None]
"""Hears of a "value", or of the text of a "print", "note" or "progress"."""

PLAIN = '<pre class="tex2jax_ignore mathjax_ignore" style="margin:0.25em 0">{}</pre>'


class Options(TypedDict, total=False):
    """The keyword arguments of `Session.call`."""

    ring: Any
    variables: str | Iterable[Any] | None
    order: Any
    timeout: float | None


class Results(tuple[Value, ...]):
    """The values that a text showed. It displays all that the text said, in order."""

    said: tuple[tuple[str, Any], ...] = ()

    @property
    def printed(self) -> str:
        """The output of `print`."""
        return "".join(text + "\n" for kind, text in self.said if kind == "print")

    @property
    def notes(self) -> list[str]:
        return [text for kind, text in self.said if kind == "note"]

    def __repr__(self) -> str:
        return "\n".join(as_text(kind, what) for kind, what in self.said)

    def _repr_html_(self) -> str:
        return "".join(
            what._repr_html_()
            if kind == "value"
            else PLAIN.format(html.escape(as_text(kind, what)))
            for kind, what in self.said
        )


def as_text(kind: str, what: Any) -> str:
    return repr(what) if kind == "value" else f"Note: {what}" if kind == "note" else str(what)


class Session:
    """Starts its process when it is first used. Threads may share it, and then take turns."""

    def __init__(self) -> None:
        self._process: Process | None = None
        self._end_process: Callable[[], object] = lambda: None
        self._turn = threading.RLock()
        self._symbols: dict[str, Any] = {}
        self._holds_values = False
        self._loss: str | None = None
        self.closed = False
        SESSIONS.add(self)

    def run(self, text: str, *, timeout: float | None = None) -> Results:
        """Runs statements. `timeout` is the limit for each, in seconds."""
        said: list[tuple[str, Any]] = []

        def keep(kind: str, what: Any) -> None:
            if kind != "progress":
                said.append((kind, what))

        try:
            self.stream(text, keep, timeout=timeout)
        except LaskerError as error:
            error.results = results(said)
            raise
        return results(said)

    def stream(self, text: str, listener: Listener, *, timeout: float | None = None) -> None:
        """As `run`, but hands over each thing as it is said."""
        request = {"run": string(text, "the text"), "timeout": seconds(timeout)}
        with self._in_turn(needs_values=True) as process:
            self._holds_values = True
            exchange(process, request, dict(self._symbols), listener)

    def call(
        self,
        command: str,
        *arguments: Any,
        ring: Any = None,
        variables: str | Iterable[Any] | None = None,
        order: Any = None,
        timeout: float | None = None,
    ) -> Any:
        """Calls a command in a ring of its own. The session's names play no part."""
        request: Message = {"call": string(command, "a command"), "timeout": seconds(timeout)}
        values = [settled(argument) for argument in arguments]
        if isinstance(variables, str):
            variables = variables.replace(",", " ").split()
        stated = None if variables is None else settled(variables)
        if stated is not None and not isinstance(stated, list):
            stated = [stated]
        with self._in_turn(needs_values=False) as process:
            given = Arguments([values, ring, stated], process.reserved)
            request |= given.ring_fields(ring, stated, order)
            request["arguments"] = [given.form(value) for value in values]
            request["symbols"] = given.symbol_names()
            said = ask(process, request, given.symbols)
        return answer(said)

    def __setitem__(self, name: str, value: Any) -> None:
        """Gives a name a value, which is read in the basering."""
        request: Message = {"set": string(name, "a name")}
        value = settled(value)
        with self._in_turn(needs_values=True) as process:
            given = Arguments([value], process.reserved)
            request |= {"value": given.form(value), "symbols": given.symbol_names()}
            said = ask(process, request, {})
            self._holds_values = True
            self._symbols |= given.symbols
        answer(said)

    def __getitem__(self, name: str) -> Any:
        """The value of a name."""
        with self._in_turn(needs_values=True) as process:
            said = ask(process, {"get": string(name, "a name")}, dict(self._symbols))
        return answer(said)

    @property
    def pid(self) -> int | None:
        """The process's id, while there is one."""
        process = self._process
        return process.pid if process and process.is_alive() else None

    def interrupt(self) -> None:
        """Stops what another thread is running, which gets `Interrupted`."""
        if process := self._process:
            process.interrupt()

    def close(self) -> None:
        """Ends the process. So do the end of a `with` block, the garbage collector and exit."""
        self.closed = True
        self._end_process()

    def __enter__(self) -> "Session":
        return self

    def __exit__(self, *failure: object) -> None:
        self.close()

    @contextmanager
    def _in_turn(self, needs_values: bool) -> Iterator[Process]:
        with self._turn:
            process = self._living_process()
            if needs_values and self._loss:
                loss, self._loss = self._loss, None
                raise ProcessError(f"{loss}. The session's values are lost, and it starts afresh")
            try:
                yield process
            except ProcessError as error:
                if self.closed:
                    raise ProcessError("the session was closed") from None
                self._forget(None if needs_values else error.message)
                raise

    def _living_process(self) -> Process:
        if self._process and not self.closed and not self._process.is_alive():
            self._forget(self._process.obituary())
        if self._process is None and not self.closed:
            process = Process()
            self._end_process = weakref.finalize(self, process.close)
            try:
                process.await_greeting()
                self._process = process
            except BaseException:
                self._end_process()
                raise
        if self.closed or self._process is None:
            self._end_process()
            raise ProcessError("the session is closed")
        return self._process

    def _forget(self, unreported: str | None) -> None:
        """Lets go of a dead process. If values went with it, their next use is to fail."""
        if self._holds_values:
            self._loss = unreported
        self._holds_values = False
        self._process = None
        self._end_process()

    def _after_fork(self) -> None:
        self._turn = threading.RLock()
        if self._process:
            self._process.disown()


def exchange(
    process: Process, request: Message, symbols: dict[str, Any], listener: Listener
) -> None:
    replies = Exchange()
    failure = None
    try:
        process.send(request, replies)
        for reply in process.replies(replies):
            if "data" in reply:
                data = reply.pop("data")
                listener("value", make(data, Context(None, symbols), reply))
            elif "text" in reply:
                listener(reply["type"], reply["text"])
            elif reply["type"] == "error":
                failure = reply
    except BaseException:
        process.abandon(replies)
        raise
    if failure:
        raise errors.from_reply(failure, in_script="run" in request)


def ask(process: Process, request: Message, symbols: dict[str, Any]) -> list[tuple[str, Any]]:
    said: list[tuple[str, Any]] = []
    exchange(process, request, symbols, lambda kind, what: said.append((kind, what)))
    return said


def answer(said: list[tuple[str, Any]]) -> Any:
    """The last value, with the notes as warnings that point at the user's own line."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    heard = results(said)
    for note in heard.notes:
        warnings.warn(note, LaskerWarning, stacklevel=level)
    return heard[-1] if heard else None


def results(said: list[tuple[str, Any]]) -> Results:
    made = Results(what for kind, what in said if kind == "value")
    made.said = tuple(said)
    return made


def string(text: object, role: str) -> str:
    if not isinstance(text, str):
        raise TypeError(f"{role} must be a str, not {type(text).__name__}")
    return text


def seconds(timeout: float | None) -> float | None:
    if timeout is not None and not timeout > 0:
        raise ValueError(f"a timeout is a positive number of seconds, not {timeout!r}")
    return None if timeout is None else min(float(timeout), 1e9)


SESSIONS: "weakref.WeakSet[Session]" = weakref.WeakSet()
_default = Session()


def default_session() -> Session:
    """The session of the module's functions and of `%%lasker`."""
    global _default
    if _default.closed:
        _default = Session()
    return _default


def after_fork() -> None:
    for session in SESSIONS:
        session._after_fork()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=after_fork)
