"""Python's exceptions and warnings, and which of them each of Java's becomes."""

import errno
from typing import Any

import jpype

from ._jvm import java


class GraphWarning(UserWarning):
    """The graph may not be the one that was meant. The message says what settles it."""


class GraphFormatError(ValueError):
    """The data is damaged or ambiguous. The message has the file, any line, and the cause."""


def translate(error: Any) -> Exception:
    """Return the Python exception for a Java one."""
    message = str(error.getMessage())
    cause = error
    while cause is not None:
        if _is(cause, "java.lang.OutOfMemoryError"):
            return _out_of_memory()
        cause = cause.getCause()
    if isinstance(error, java("internal.store.TooManyVerticesException")):
        return MemoryError(f"{message} {_heap_advice(f'{error.mebibytes}m')}")
    if isinstance(error, java("io.internal.message.Refusal")):
        wording = java("io.internal.message.Wording").PYTHON
        return GraphFormatError(str(error.finding().sentence(wording)))
    if isinstance(error, java("io.GraphFormatException")):
        return GraphFormatError(message)
    if _is(error, "java.nio.file.NoSuchFileException"):
        return FileNotFoundError(errno.ENOENT, "No such file or folder", str(error.getFile()))
    if _is(error, "java.nio.file.AccessDeniedException"):
        return PermissionError(errno.EACCES, "Permission denied", str(error.getFile()))
    if _is(error, "java.io.IOException") or _is(error, "java.io.UncheckedIOException"):
        return OSError(message)
    if _is(error, "java.lang.IllegalArgumentException") or isinstance(
        error, java("front.internal.failure.CommandFailure")
    ):
        return ValueError(message)
    return RuntimeError(f"unexpected failure in Tricover:\n{error.stacktrace()}")


def _is(error: Any, name: str) -> bool:
    return isinstance(error, jpype.JClass(name))


def _out_of_memory() -> MemoryError:
    mebibytes = int(jpype.JClass("java.lang.Runtime").getRuntime().maxMemory()) >> 20
    more = max(1, (2 * mebibytes + 1023) >> 10)
    return MemoryError(
        f"Tricover's JVM could use {mebibytes} MiB. {_heap_advice(f'{more}g')}"
        " Only tricover.count(path) can work on disk."
    )


def _heap_advice(size: str) -> str:
    return (
        "If the machine has more, restart Python and allow it before Tricover's first use:"
        f" os.environ['JAVA_OPTS'] = '-Xmx{size}'."
    )
