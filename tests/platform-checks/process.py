"""Running programs. Every wait has a limit, and nothing that was started stays behind."""

import os
import signal
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

ROOT = Path(__file__).resolve().parents[2]
# In seconds. They are long, because they only have to end a run that hangs.
RUN_LIMIT = 180
BUILD_LIMIT = 3600

Environment = dict[str, str]
Found = TypeVar("Found")


class Running:
    """A program and its children, for a `with` block.

    The output goes to files, because a child that lives on would keep a pipe open.
    """

    def __init__(self, command: list, folder: Path, environment: Environment, **streams):
        self.command = [str(word) for word in command]
        self.files = {name: tempfile.TemporaryFile() for name in ["stdout", "stderr"]}
        streams = {"stdin": subprocess.DEVNULL} | self.files | streams
        self.process = subprocess.Popen(
            self.command, cwd=folder, env=environment, process_group=0, **streams
        )

    def __enter__(self) -> "Running":
        return self

    def __exit__(self, _kind, error, _trace) -> None:
        for request in [signal.SIGTERM, signal.SIGKILL]:
            try:
                os.killpg(self.process.pid, request)
                self.process.wait(10)
            except (ProcessLookupError, subprocess.TimeoutExpired):
                pass
        if error:
            error.add_note(f"{self.command}:\n{self.text('stdout')}{self.text('stderr')}"[-6000:])

    def text(self, stream: str) -> str:
        file = self.files[stream].fileno()
        written = os.pread(file, os.fstat(file).st_size, 0)
        return written.decode(errors="replace").replace("\r\n", "\n")

    def ends_with(self, status: int, limit: int = RUN_LIMIT) -> None:
        found = self.process.wait(limit)
        assert found == status, f"the exit status is {found}, not {status}"


def run(command: list, folder: Path, environment: Environment, status: int = 0, **streams) -> Running:
    with Running(command, folder, environment, **streams) as program:
        program.ends_with(status)
    return program


def build(command: list, folder: Path = ROOT, **variables: str) -> None:
    """Runs a long command with the user's environment, and lets it print."""
    with Running(command, folder, os.environ | variables, stdout=None, stderr=None) as program:
        program.ends_with(0, BUILD_LIMIT)


def wait_for(what: str, look: Callable[[], Found]) -> Found:
    end = time.monotonic() + RUN_LIMIT
    while not (found := look()):
        assert time.monotonic() < end, f"waited {RUN_LIMIT} s for {what}"
        time.sleep(0.2)
    return found
