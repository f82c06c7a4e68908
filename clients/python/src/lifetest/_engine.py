"""The one engine process of this interpreter."""
import atexit
import json
import os
import shutil
import subprocess
import tempfile
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from ._errors import EngineError
from ._locale import engine_environment

Reply = dict[str, Any]
Progress = Callable[[int, int], None]

PROTOCOL = 1
JAVA_NEEDED = "Lifetest needs Java 17 or later; install it (on Debian, openjdk-17-jre), or set JAVA_HOME."
# An engine that ends this soon after a request had most likely died before it.
SECONDS_TO_NOTICE_DEATH = 1.0
# One that takes longer to cancel is stuck, as in a plugin.
SECONDS_TO_CANCEL = 2.0


def _java() -> str:
    home = os.environ.get("JAVA_HOME")
    # Before Python 3.12, which() adds Windows' .exe only to a name without a folder.
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if not java:
        raise EngineError(f"Java was not found{' in JAVA_HOME' if home else ''}. {JAVA_NEEDED}")
    return java


def _command() -> list[str]:
    if launcher := os.environ.get("LIFETEST"):
        if not (found := shutil.which(launcher)):
            raise EngineError(f"LIFETEST names {launcher}, which cannot be run; correct or unset it.")
        return [found, "engine"]
    jars = Path(__file__).parent / "jars"
    if not jars.is_dir():
        raise EngineError("This copy of lifetest has no engine; install it with pip, or set LIFETEST to a launcher.")
    return [
        _java(), "-Xlog:disable", *os.environ.get("JAVA_OPTS", "").split(), "--module-path", str(jars),
        "--add-modules", "ALL-MODULE-PATH", "--add-exports", "java.base/jdk.internal.module=io.lifetest.numerics",
        "--module", "io.lifetest.app/io.lifetest.app.Main", "engine",
    ]


class _Process:
    def __init__(self, setting: tuple[str | None, ...]) -> None:
        command = _command()
        self.setting = setting
        self._log = tempfile.TemporaryFile()
        # In a session of its own, a Ctrl-C at the prompt does not reach it.
        self._child = subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self._log, env=engine_environment(),
            start_new_session=True)
        self._is_ready = False
        self._is_working = False

    def is_alive(self) -> bool:
        return self._child.poll() is None

    def ask(self, line: bytes, progress: Progress | None) -> Reply:
        if not self._is_ready:
            self._await_greeting()
        self._send(line)
        self._is_working = True
        return self._await_reply(progress)

    def cancel(self) -> bool:
        """Returns whether the engine was at work, and is now ready for another request."""
        if not self._is_working:
            return False
        deadline = threading.Timer(SECONDS_TO_CANCEL, self._child.kill)
        deadline.start()
        try:
            self._send(b'{"cancel": null}')
            self._await_reply(None)
            return True
        except EngineError:
            return False
        finally:
            deadline.cancel()

    def stop(self) -> None:
        self._child.terminate()
        with suppress(subprocess.TimeoutExpired):
            self._child.wait(5)
        self._child.kill()
        self._child.wait()
        for stream in (self._child.stdin, self._child.stdout, self._log):
            with suppress(OSError):
                if stream:
                    stream.close()

    def _send(self, line: bytes) -> None:
        assert self._child.stdin
        try:
            self._child.stdin.write(line + b"\n")
            self._child.stdin.flush()
        except OSError:
            raise self._death("") from None

    def _await_reply(self, progress: Progress | None) -> Reply:
        while (reply := self._read())["type"] == "progress":
            if progress:
                progress(reply["done"], reply["total"])
        self._is_working = False
        return reply

    def _await_greeting(self) -> None:
        greeting = self._read()
        if greeting.get("protocol") != PROTOCOL:
            raise EngineError(f"The engine speaks protocol {greeting.get('protocol')}, and this client {PROTOCOL}.")
        self._is_ready = True

    def _read(self) -> Reply:
        assert self._child.stdout
        stray = b""
        # Java's own options can make it print.
        for line in self._child.stdout:
            if line.startswith(b'{"type"') and line.endswith(b"\n"):
                reply: Reply = json.loads(line)
                return reply
            stray = (stray + line)[-1000:]
        raise self._death(stray.decode(errors="replace"))

    def _death(self, stray: str) -> EngineError:
        self._log.seek(0)
        said = (stray + self._log.read()[-2000:].decode(errors="replace")).strip()
        if self._is_ready:
            return EngineError(f"The engine stopped, and the next call will start another. {said}".strip())
        return EngineError(f"The engine did not start. {JAVA_NEEDED}\n{said}".strip())


class _Engine:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._process: _Process | None = None
        self._inherited: list[_Process | None] = []

    def ask(self, line: bytes, progress: Progress | None = None) -> Reply:
        """Returns the reply to a request. An interrupt cancels it."""
        # The engine takes these at its start, and relative paths depend on the first.
        setting = (os.getcwd(), *map(os.environ.get, ("LIFETEST", "LIFETEST_PLUGINS", "JAVA_HOME", "JAVA_OPTS")))
        with self._lock:
            if self._process and self._process.setting == setting and self._process.is_alive():
                start = time.monotonic()
                try:
                    return self._exchange(self._process, line, progress)
                except EngineError:
                    if time.monotonic() - start > SECONDS_TO_NOTICE_DEATH:
                        raise
            self.stop()
            self._process = _Process(setting)
            return self._exchange(self._process, line, progress)

    def stop(self) -> None:
        process, self._process = self._process, None
        if process:
            process.stop()

    def leave_to_parent(self) -> None:
        """A fork keeps the parent's engine referenced, since closing it would flush its buffers into the pipe."""
        self._inherited.append(self._process)
        self._process = None
        self._lock = threading.Lock()

    def _exchange(self, process: _Process, line: bytes, progress: Progress | None) -> Reply:
        try:
            return process.ask(line, progress)
        except BaseException:
            # A second interrupt must not leave an engine whose next reply is to this request.
            self._process = None
            try:
                self._process = process if process.cancel() else None
            finally:
                if not self._process:
                    process.stop()
            raise


ENGINE = _Engine()
atexit.register(ENGINE.stop)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=ENGINE.leave_to_parent)


def shutdown() -> None:
    """Stops the engine, as after rebuilding a plugin. The next call starts another."""
    ENGINE.stop()
