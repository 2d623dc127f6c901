"""Installs Lentera with Cargo, and runs the result outside the checkout."""

import json
import os
import shutil
import tomllib
from collections.abc import Iterator
from pathlib import Path

from pictures import GREEN, RED, flat_shader, load, shows
from process import ROOT, build, run
from systems import System

# Both ways of installing use one folder, so that the dependencies are built once.
TARGET = ROOT / "target/platforms/install"
LESSON = "lesson-01-minimal"
MANIFEST = tomllib.loads((ROOT / "Cargo.toml").read_text())
VERSION = MANIFEST["workspace"]["package"]["version"]


def as_flags(name: str, value: object) -> Iterator[str]:
    """A table of settings, as Cargo's `--config` takes them."""
    if isinstance(value, dict):
        for key, inner in value.items():
            yield from as_flags(f'{name}."{key}"', inner)
    else:
        yield f"--config={name}={json.dumps(value)}"


def install(root: Path, *what: str | Path) -> None:
    # A lesson's package has no profile, and with another one everything would be built again.
    profile = as_flags("profile", MANIFEST["profile"])
    command = ["cargo", "install", "--debug", "--locked", "--target-dir", TARGET, "--root", root]
    build([*command, *profile, *what], CARGO_INCREMENTAL="0")


def from_the_packages(system: System, folder: Path) -> None:
    package = ["cargo", "package", "--locked", "--no-verify", "--allow-dirty", "--target-dir", TARGET]
    build([*package, "--workspace", "--exclude", "lentera-launcher"])
    sources = folder / "sources"
    tool, runner, lesson = (sources / f"{name}-{VERSION}" for name in ["lentera", "lentera-runner", LESSON])
    for unpacked in [tool, runner, lesson]:
        shutil.unpack_archive(TARGET / f"package/{unpacked.name}.crate", sources, "gztar")
    assert (tool / "LICENSE-MIT").is_file() and (tool / "LICENSE-APACHE").is_file()
    install(folder, "--path", tool)

    # The lesson asks the registry for the two libraries. It gets the packages that were just made.
    libraries = {"lentera": {"path": str(tool)}, "lentera-runner": {"path": str(runner)}}
    patch = list(as_flags("patch.crates-io", libraries))
    build(["cargo", "update", "--workspace", *patch], lesson)
    install(folder, "--path", lesson, *patch)
    shutil.rmtree(sources)
    use(system, folder)


def from_a_git_url(system: System, folder: Path) -> None:
    # A new repository, so that changes which are not committed are tested too.
    repository = ROOT / "target/platforms/repository"
    shutil.rmtree(repository, ignore_errors=True)
    listed = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]
    for name in run(listed, ROOT, dict(os.environ)).text("stdout").split("\0"):
        if (ROOT / name).is_file():
            (repository / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, repository / name)
    # With a fixed date, the same files give the same commit, which Cargo does not build again.
    date = "2000-01-01T00:00:00Z"
    environment = system.environment | {"GIT_AUTHOR_DATE": date, "GIT_COMMITTER_DATE": date}
    for words in ["init", "add --all --force", "commit --message Test"]:
        git = ["git", "-c", "user.name=test", "-c", "user.email=", *words.split()]
        run(git, repository, environment)
    install(folder, "--git", repository.as_uri(), "lentera", LESSON)
    shutil.rmtree(repository)
    use(system, folder)


def use(system: System, folder: Path) -> None:
    """The README's commands after the install."""
    tool, lesson, course = folder / "bin/lentera", folder / "bin" / LESSON, folder / "course"
    shot = folder / "shot.png"
    built_in = system.run(lesson, "--screenshot", shot, folder=folder)
    assert shows(load(shot), RED), built_in.text("stderr")

    system.run(tool, "init", "course", folder=folder)
    (course / "shaders/01-minimal/mvp.frag").write_text(flat_shader(GREEN))
    system.run(lesson, "--screenshot", shot, folder=course)
    assert shows(load(shot), GREEN)

    system.run(tool, "book", "book", folder=course)
    assert list(course.glob("book/**/01-mvp.png"))
    system.run(tool, "exercise", "verify", "place-vertex", folder=course)
