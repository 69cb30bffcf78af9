"""Starts Java on first use, and runs calls there so that they can fail and be interrupted."""
import functools
import os
import re
import shutil
import subprocess
import threading
import warnings
from concurrent.futures import Future, wait
from pathlib import Path
from typing import Any, Callable, ParamSpec, TypeVar

import jpype

P = ParamSpec("P")
R = TypeVar("R")

_settings: dict[str, Any] = {"heap": None, "threads": None}
_starting = threading.Lock()
_inside = threading.local()


class FlangeError(Exception):
    """Anything that Flange refuses."""


class InputError(FlangeError, ValueError):
    """Bad input, or a question that has no answer for this module."""


class LimitError(FlangeError):
    """Past a stated limit, or a question that could not be decided."""


class JavaNotFound(FlangeError):
    """There is no Java of version 17 or later."""


def configure(*, heap: str | None = None, threads: int | None = None) -> None:
    """Sets the number of threads, or before the first call Java's heap, such as "8g"."""
    if heap is not None:
        if jpype.isJVMStarted():
            raise FlangeError("Java is running already; set the heap before the first call")
        if not re.fullmatch(r"[1-9]\d*[gG]|[1-9]\d+[mM]", heap):
            raise InputError(f"a heap is given as in '512m' or '8g', not {heap!r}")
        _settings["heap"] = heap
    if threads is not None:
        if threads < 1:
            raise InputError("the number of threads must be positive")
        _settings["threads"] = threads


def _library(options: list[str]) -> str:
    """Finds the JVM. A trial run comes first, since a JVM that cannot start ends the process."""
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=str(Path(home, "bin")) if home else None)
    advice = "install a JDK or JRE, version 17 or later, and put it on PATH or in JAVA_HOME"
    if java is None:
        raise JavaNotFound(f"Java was not found: {advice}")
    trial = subprocess.run([java, *options, "-XshowSettings:properties", "-version"],
                           capture_output=True, text=True, errors="replace")
    found = dict(re.findall(r"java\.(home|specification\.version) = (.*)", trial.stderr))
    if trial.returncode != 0:
        raise FlangeError(f"Java could not start: {(trial.stdout + trial.stderr).strip()}")
    libraries = [*Path(found["home"]).glob("*/server/*jvm.*")]
    if float(found["specification.version"]) < 17 or not libraries:
        raise JavaNotFound(f"{java} is too old or incomplete: {advice}")
    return str(min(libraries, key=lambda library: library.suffix not in (".so", ".dylib", ".dll")))


def _start() -> None:
    jar = str(Path(__file__).with_name("flange.jar"))
    with _starting:
        if not jpype.isJVMStarted():
            # With -Xrs, Ctrl-C stays with Python.
            options = ["-Xrs", "-Djava.awt.headless=true"]
            options += [f"-Xmx{_settings['heap']}"] if _settings["heap"] else []
            # Debian keeps JPype's own jar apart from it.
            own = Path(jpype.__file__).parent.with_name("org.jpype.jar")
            jars = [jar] if own.exists() else [jar, "/usr/share/java/org.jpype.jar"]
            jpype.startJVM(_library(options), *options, classpath=jars, interrupt=True)
        elif not _settings.get("loaded"):
            jpype.addClassPath(jar)
        _settings["loaded"] = True


def java(name: str) -> Any:
    """A class of the library, by its name below org.flange."""
    return jpype.JClass("org.flange." + name)


def java_list(items: Any) -> Any:
    return jpype.JClass("java.util.ArrayList")(list(items))


def _translated(error: Any) -> BaseException:
    def has_type(name: str) -> bool:
        return isinstance(error, jpype.JClass(name))

    message = str(error.getMessage())
    if has_type("org.flange.field.LimitExceededException"):
        return LimitError(message)
    if has_type("java.lang.IllegalArgumentException") or has_type("java.lang.ArithmeticException"):
        return InputError(message)
    if has_type("java.lang.OutOfMemoryError"):
        return MemoryError("Java's heap is full; in a new process, start with "
                           "flange.configure(heap='16g') or more")
    if has_type("java.io.IOException"):
        return OSError(message)
    return FlangeError(f"a defect in Flange, please report it: {error.toString()}")


def _work(call: Callable[[], R], thread: "Future[Any]", result: "Future[tuple[R, bool]]") -> None:
    _inside.call = True
    values: list[R] = []
    thread.set_result(jpype.JClass("java.lang.Thread").currentThread())
    try:
        computation = java("algorithms.Computation").create()
        if _settings["threads"]:
            computation = computation.withThreads(_settings["threads"])
        outcome = computation.run(lambda: values.append(call()))
        result.set_result((values[0], bool(outcome.isClose())))
    except jpype.JException as error:
        result.set_exception(_translated(error))
    except BaseException as error:
        result.set_exception(error)
    finally:
        jpype.JClass("java.lang.Thread").detach()


def in_java(function: Callable[P, R]) -> Callable[P, R]:
    """Runs a function on a thread of its own, which Ctrl-C interrupts."""
    @functools.wraps(function)
    def wrapper(*args: P.args, **kwargs: P.kwargs) -> R:
        if getattr(_inside, "call", False):
            return function(*args, **kwargs)
        _start()
        thread: Future[Any] = Future()
        result: Future[tuple[R, bool]] = Future()
        call = functools.partial(function, *args, **kwargs)
        threading.Thread(target=_work, args=(call, thread, result), daemon=True).start()
        try:
            # A signal may reach another thread, so this one must wake now and then to see it.
            while not wait([result], timeout=0.1).done:
                pass
        except KeyboardInterrupt:
            thread.result().interrupt()
            raise
        error = result.exception()
        if error is not None:
            raise error.with_traceback(None) from None
        value, close = result.result()
        if close:
            warnings.warn("a rank decision was close; check the result over Q", stacklevel=2)
        return value

    return wrapper
