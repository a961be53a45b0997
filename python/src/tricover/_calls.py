"""Runs work in Java on a thread of its own, so that Ctrl-C and a progress bar get their turn."""

import math
import sys
import threading
from collections.abc import Callable
from dataclasses import dataclass
from importlib.util import find_spec
from numbers import Integral
from typing import Any, TypeVar

import jpype

from . import _jvm
from ._errors import translate

T = TypeVar("T")

_POLL_SECONDS = 0.05
_QUIET_SECONDS = 1.0

#: Work on this many vertices and edges is too brief to need a thread.
_SMALL = 2000

#: Work ends within this time of a cancel, unless it waits for a pipe.
_STOP_SECONDS = 2.0


@dataclass(frozen=True)
class Runner:
    """How calls run. None leaves the choice to Tricover."""

    threads: int | None = None
    progress: bool | None = None

    def __post_init__(self) -> None:
        if self.threads is not None and (
            not isinstance(self.threads, Integral) or self.threads < 1
        ):
            raise ValueError(f"threads is a whole number from 1, not {self.threads!r}")

    @classmethod
    def taken_from(cls, options: dict[str, Any]) -> "Runner":
        """Remove ``threads`` and ``progress`` from the options, and return their runner."""
        return cls(options.pop("threads", None), options.pop("progress", None))

    @property
    def java_threads(self) -> int:
        """The threads as Java takes them, with 0 for all cores."""
        return min(int(self.threads or 0), 1 << 20)

    def run(self, work: Callable[[], T], size: float = math.inf, graph: Any = None) -> T:
        """Return the result of work on so many vertices and edges.

        New notes of Java's ``graph`` are shown above the bar, since they may say why it is slow.
        """
        _jvm.start()
        if size <= _SMALL:
            try:
                return work()
            except jpype.JException as error:
                failure = translate(error)
            raise failure
        call = _jvm.entry().call()
        old_notes = 0 if graph is None else len(_jvm.unpack(graph.notes()))
        results: list[T] = []
        errors: list[BaseException] = []
        ended = threading.Event()

        def body() -> None:
            try:
                call.begin()
                results.append(work())
            except jpype.JException as error:
                errors.append(translate(error))
            except BaseException as error:
                errors.append(error)
            finally:
                jpype.JClass("java.lang.Thread").detach()
                ended.set()

        thread = threading.Thread(target=body, name="tricover", daemon=True)
        thread.start()
        try:
            if (_is_interactive() if self.progress is None else self.progress) and not ended.wait(
                _QUIET_SECONDS
            ):
                _draw(ended, call, [] if graph is None else _jvm.unpack(graph.notes())[old_notes:])
            while not ended.wait(_POLL_SECONDS):
                pass
        except BaseException:
            call.cancel()
            raise
        finally:
            thread.join(_STOP_SECONDS)
        if errors:
            raise errors.pop()
        return results.pop()


def _draw(ended: threading.Event, call: Any, notes: list[str]) -> None:
    """Show the notes, and then a bar until the work ends. Between stages it shows only time."""
    for note in notes:
        print(f"note: {note}", file=sys.stderr)
    bar: Any = None
    shown = None
    try:
        while not ended.is_set():
            step = call.step()
            stage, done, total = "Working", 0, 0
            if step is not None and step.done() != step.total():
                stage, done, total = str(step.stage()), int(step.done()), int(step.total())
            if shown != (stage, total):
                if bar is not None:
                    bar.close()
                shown, bar = (stage, total), _new_bar(stage, done, total)
            bar.update(done - bar.n)
            ended.wait(_POLL_SECONDS)
    finally:
        if bar is not None:
            bar.close()


def _is_interactive() -> bool:
    return "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())


def _new_bar(stage: str, done: int, total: int) -> Any:
    import tqdm

    kind: Any = tqdm.tqdm
    if "ipykernel" in sys.modules and find_spec("ipywidgets"):
        import tqdm.auto

        kind = tqdm.auto.tqdm
    style = {"total": total} if total > 0 else {} if done else {"bar_format": "{desc}: {elapsed}"}
    return kind(
        desc=stage, initial=done, unit="", unit_scale=True, leave=False, miniters=0, **style
    )
