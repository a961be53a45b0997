"""Runs work in Java on a thread of its own, so that Ctrl-C and a progress bar get their turn."""

import sys
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from importlib.util import find_spec
from numbers import Integral
from typing import Any, TypeVar

import jpype

from . import _jvm
from ._errors import translate

T = TypeVar("T")

_LOOK_SECONDS = 0.05
_QUIET_SECONDS = 1.0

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

    def run(self, work: Callable[[Any], T]) -> T:
        """Return the result of ``work``, which is given Java's ``Execution``."""
        _jvm.start()
        call = _jvm.java("cli.python.Call")()
        results: list[T] = []
        errors: list[BaseException] = []
        ended = threading.Event()

        def body() -> None:
            try:
                results.append(work(call.begin(min(int(self.threads or 0), 1 << 20))))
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
            self._wait(ended, call)
        except BaseException:
            call.cancel()
            raise
        finally:
            thread.join(_STOP_SECONDS)
        if errors:
            raise errors.pop()
        return results.pop()

    def _wait(self, ended: threading.Event, call: Any) -> None:
        shown = _is_watched() if self.progress is None else self.progress
        bar: Any = None
        stage = ""
        begun = time.monotonic()
        try:
            while not ended.wait(_LOOK_SECONDS):
                step = call.step()
                if not shown or step is None or time.monotonic() - begun < _QUIET_SECONDS:
                    continue
                if stage != str(step.stage()):
                    if bar is not None:
                        bar.close()
                    stage = str(step.stage())
                    bar = _new_bar(stage, int(step.done()), int(step.total()))
                bar.update(int(step.done()) - bar.n)
        finally:
            if bar is not None:
                bar.close()


def _is_watched() -> bool:
    return "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())


def _new_bar(stage: str, done: int, total: int) -> Any:
    import tqdm

    kind: Any = tqdm.tqdm
    if "ipykernel" in sys.modules and find_spec("ipywidgets"):
        import tqdm.auto

        kind = tqdm.auto.tqdm
    known = total if total > 0 else None
    return kind(desc=stage, initial=done, total=known, unit="", unit_scale=True, leave=False)
