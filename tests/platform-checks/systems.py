"""Where the programs run: a private X server, on Linux itself or under Wine."""

import contextlib
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from PIL import Image, ImageGrab

from process import Environment, Running, run, wait_for


@dataclass(frozen=True)
class System:
    environment: Environment
    is_windows: bool = False

    def program(self, path: Path) -> Path:
        return path.with_name(path.name + ".exe") if self.is_windows else path

    def spelled(self, path: Path) -> str:
        """An absolute path, as a user of this system writes it."""
        return "Z:" + str(path).replace("/", "\\") if self.is_windows else str(path)

    def command(self, program: Path, *arguments: str | Path) -> list:
        words = [self.spelled(word) if isinstance(word, Path) else word for word in arguments]
        return ["wine"] * self.is_windows + [self.program(program), *words]

    def run(self, program: Path, *arguments: str | Path, folder: Path, status: int = 0) -> Running:
        return run(self.command(program, *arguments), folder, self.environment, status)

    def start(self, program: Path, folder: Path, **streams) -> Running:
        return Running(self.command(program), folder, self.environment, **streams)

    def xdotool(self, *words: str) -> str:
        with Running(["xdotool", *words], Path("/"), self.environment) as xdotool:
            xdotool.process.wait(60)
        return xdotool.text("stdout")

    def window(self, title: str) -> str:
        search = ["search", "--onlyvisible", "--name", title]
        return wait_for(f"the window `{title}`", lambda: self.xdotool(*search)).split()[0]

    def press(self, key: str, window: str) -> None:
        """With no window manager, a window has the keyboard only after it was asked for."""
        self.xdotool("mousemove", "--window", window, "20", "20", "windowfocus", "--sync", window)
        # A key that comes together with the focus counts as one that was down already.
        time.sleep(1)
        self.xdotool("key", key)

    def screen(self) -> Image.Image:
        return ImageGrab.grab(xdisplay=self.environment["DISPLAY"]).convert("RGB")


@contextlib.contextmanager
def linux(home: Path) -> Iterator[System]:
    """A student's machine. It has nothing of this user's settings, and no Rust on its path."""
    environment = {
        "HOME": str(home),
        "PATH": "/usr/bin:/bin",
        "LANG": "C.UTF-8",
        "LIBGL_ALWAYS_SOFTWARE": "1",
    }
    xvfb = "Xvfb -displayfd 1 -nolisten tcp -nocursor -noreset -screen 0 1280x800x24".split()
    with Running(xvfb, home, environment) as server:
        wait_for("Xvfb", lambda: server.text("stdout").endswith("\n"))
        yield System(environment | {"DISPLAY": ":" + server.text("stdout").strip()})


@contextlib.contextmanager
def wine(host: System, home: Path) -> Iterator[System]:
    prefix = home / "wine"
    prefix.mkdir()
    environment = host.environment | {
        "WINEPREFIX": str(prefix),
        "WINEDEBUG": "-all",
        # Without these, Wine would offer downloads and write menu entries.
        "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe=",
    }
    try:
        # Else the server would end after each program, and the next one would wait for a new one.
        run(["wineserver", "--persistent"], home, environment)
        with Running(["wine", "wineboot", "--init"], home, environment) as boot:
            boot.ends_with(0, 600)
            library = prefix / "drive_c/windows/system32/bcryptprimitives.dll"
            if not library.exists():
                source = Path(__file__).with_name("bcryptprimitives.c")
                gcc = ["x86_64-w64-mingw32-gcc", "-shared", "-o", library, source, "-ladvapi32"]
                run(gcc, home, environment)
            # Wine's desktop ends with its last window, and takes ten seconds to start again.
            with Running(["wine", "start", "/wait", "/min", "notepad"], home, environment):
                yield System(environment, is_windows=True)
    finally:
        # This ends the programs of this prefix, and no others.
        with Running(["wineserver", "--kill"], home, environment) as kill:
            kill.process.wait(60)
