"""Runs what is in an archive. The same checks serve Linux and Windows."""

import json
import os
import pty
import re
import select
import shutil
import tempfile
import tomllib
import zipfile
from dataclasses import dataclass, replace
from pathlib import Path

from PIL import Image

from pictures import BLUE, GREEN, RED, assert_same, flat_shader, load, shows
from process import ROOT, Running, run, wait_for
from systems import System

LESSONS = sorted(manifest.parent.name for manifest in ROOT.glob("lessons/[0-9][0-9]-*/Cargo.toml"))
SMALL = ["--size", "320x200"]
FIRST_SHADER = "shaders/01-minimal/mvp.frag"


@dataclass(frozen=True)
class Download:
    system: System
    linux: System
    # The archive, newly unpacked for each check, and an empty folder that is not in it.
    top: Path
    elsewhere: Path

    def tool(self, *arguments: str | Path, folder: Path | None = None, status: int = 0) -> Running:
        tool = self.top / "lentera"
        return self.system.run(tool, *arguments, folder=folder or self.top, status=status)

    def linux_tool(self, *arguments: str | Path) -> Running:
        """The Linux build, on the checkout's own shaders."""
        return self.linux.run(ROOT / "target/release/lentera", *arguments, folder=ROOT)

    def double_click(self, **streams) -> Running:
        return self.system.start(self.top / "start-lentera", self.elsewhere, **streams)


def has_the_course_the_book_and_the_notices(it: Download) -> None:
    large = [file.stem for file in it.top.rglob("*") if file.stat().st_size > 2_000_000]
    assert large == ["lentera"], large
    for lesson in LESSONS:
        assert "<h1" in (it.top / f"book/{lesson}.html").read_text()
    assert not list(it.top.rglob("solution.*"))
    notices = (it.top / "licenses/NOTICES.txt").read_text()
    fonts = ["STIX", "SIL OPEN FONT LICENSE", "UBUNTU FONT LICENCE", "Bitstream"]
    for words in ["\nwinit ", "\negui ", "\nzip ", "Apache License", "UNICODE LICENSE", *fonts]:
        assert words in notices, f"the notices lack {words!r}"
    assert str(Path.home() / ".cargo") not in notices


def every_step_draws_the_picture_of_linux(it: Download) -> None:
    count = 0
    for lesson in LESSONS:
        steps = tomllib.loads((ROOT / f"shaders/{lesson}/lesson.toml").read_text())["step"]
        for name in (step["name"] for step in steps):
            found, expected = (it.elsewhere / f"{lesson}-{name}-{end}.png" for end in "ab")
            flags = ["--step", name, *SMALL, "--screenshot"]
            drawn = it.tool("lesson", lesson, *flags, found)
            said = it.linux_tool("lesson", lesson, *flags, expected).text("stderr")
            assert bool(drawn.text("stderr")) == bool(said), drawn.text("stderr") + said
            assert_same(found, expected)
            count += 1
    assert count > len(LESSONS)
    print(f"    {count} steps")


def the_probe_and_the_legacy_pipeline_agree_with_linux(it: Download) -> None:
    step = ["lesson", "4", "--step", "blinn", *SMALL]
    found, expected = (
        json.loads(tool(*step, "--probe", "160,100").text("stdout"))
        for tool in [it.tool, it.linux_tool]
    )
    assert len(expected["variables"]) > 3 and len(found["vertices"]) == 3
    for ours, theirs in zip(found["variables"], expected["variables"], strict=True):
        assert (ours["name"], ours["line"]) == (theirs["name"], theirs["line"])
        pairs = zip(ours["value"], theirs["value"], strict=True)
        assert all(abs(a - b) < 1e-4 for a, b in pairs), (ours, theirs)

    it.tool(*step, "--reference", "--screenshot", it.elsewhere / "found.png")
    it.linux_tool(*step, "--reference", "--screenshot", it.elsewhere / "expected.png")
    assert_same(it.elsewhere / "found.png", it.elsewhere / "expected.png")


def a_double_click_opens_lesson_1_and_saves_reload(it: Download) -> None:
    system, shader = it.system, it.top / FIRST_SHADER

    def wait_for_teapot(color: tuple[int, int, int]) -> None:
        wait_for(f"a teapot of the colour {color}", lambda: shows(system.screen(), color))

    with it.double_click() as program:
        window = system.window("^mvp - .*01-minimal - Lentera")
        wait_for_teapot(RED)
        shader.write_text(flat_shader(GREEN))
        wait_for_teapot(GREEN)

        shader.write_text(flat_shader(RED).replace("color =", "colour ="))
        log = it.top / "lentera-messages.txt"
        wait_for("the error and its line", lambda: b"mvp.frag:3" in log.read_bytes())
        wait_for_teapot(GREEN)

        # Editors on Windows write these marks and line ends, and many editors replace the file.
        draft = shader.with_suffix(".tmp")
        draft.write_text(flat_shader(BLUE), "utf-8-sig", newline="\r\n")
        draft.replace(shader)
        wait_for_teapot(BLUE)

        system.press("n", window)
        system.press("Escape", system.window("02-vertex-colors - Lentera"))
        program.ends_with(0)


def a_double_click_on_the_tool_opens_lesson_1_too(it: Download) -> None:
    # Like Explorer, `start` gives the program a console of its own.
    command = it.system.command(it.top / "lentera")
    if it.system.is_windows:
        command[1:1] = ["start", "/wait", "/unix"]
    with Running(command, it.elsewhere, it.system.environment) as program:
        it.system.press("Escape", it.system.window("^mvp - .*01-minimal - Lentera"))
        program.ends_with(0)


def an_error_waits_in_the_terminal_of_a_double_click(it: Download) -> None:
    (it.top / "shaders/01-minimal/lesson.toml").write_text("not a lesson")
    terminal, its_end = pty.openpty()
    shown = bytearray()

    def asks_for_enter() -> bool:
        while select.select([terminal], [], [], 0)[0]:
            shown.extend(os.read(terminal, 4096))
        return b"close." in shown

    with it.double_click(stdin=its_end, stdout=its_end, stderr=its_end) as program:
        wait_for("`Press Enter to close.`", asks_for_enter)
        assert b"lesson.toml" in shown and program.process.poll() is None, shown
        os.write(terminal, b"\r")
        program.ends_with(1)


def an_error_opens_as_a_file_where_there_is_no_terminal(it: Download) -> None:
    # This stands in for the desktop's viewer. Wine has a Notepad of its own.
    viewer = it.elsewhere / "xdg-open"
    viewer.write_text('#!/bin/sh\ncp "$1" "$0.part" && mv "$0.part" "$0.txt"\n')
    viewer.chmod(0o755)
    path = f"{it.elsewhere}:{it.system.environment['PATH']}"
    it = replace(it, system=replace(it.system, environment=it.system.environment | {"PATH": path}))
    # As when Windows takes only the one program out of a zip file.
    shutil.rmtree(it.top / "bin")
    with it.double_click() as program:
        program.ends_with(1)
        if it.system.is_windows:
            it.system.window("lentera-messages")
            opened = it.top / "lentera-messages.txt"
        else:
            opened = viewer.with_suffix(".txt")
            wait_for("the viewer", opened.exists)
        assert "unpack the whole archive" in opened.read_text()


def the_commands_of_the_chapters_work_as_the_read_me_says(it: Download) -> None:
    chapters = "".join(file.read_text() for file in sorted(it.top.glob("docs/0*.md")))
    lessons = re.findall(r"^lentera lesson \d.*", chapters, re.MULTILINE)
    starts = re.findall(r"^lentera exercise start [a-z-]+$", chapters, re.MULTILINE)
    assert min(len(lessons), len(starts)) >= len(LESSONS)
    Image.new("RGB", (4, 4), GREEN).save(it.top / "photo.jpg")
    lessons += [f"lesson-{lesson} --size 32x20" for lesson in LESSONS]
    shots = [f"{line} --screenshot shot-{number}.png" for number, line in enumerate(lessons)]

    read_me = (it.top / "README.txt").read_text()
    if it.system.is_windows:
        assert "terminal.cmd" in read_me
        shell = ["wine", "cmd", "/c", "call", it.system.spelled(it.top / "terminal.cmd")]
        first, folder = [], it.elsewhere
    else:
        shell = ["env", "TERM=dumb", "sh"]
        first, folder = ["./lentera", *re.findall(r"^ +(export .*)", read_me, re.MULTILINE)], it.top
    with tempfile.TemporaryFile() as typed:
        typed.write("\n".join([*first, *shots, *starts, "exit", ""]).encode())
        typed.seek(0)
        terminal = run(shell, folder, it.system.environment, stdin=typed)
    said = terminal.text("stdout") + terminal.text("stderr")
    assert all(f"{lesson}.md" in said for lesson in LESSONS), said
    assert all((it.top / shot.split()[-1]).is_file() for shot in shots), said
    assert all((it.top / "exercises" / start.split()[-1]).is_dir() for start in starts), said


def init_and_book_write_the_files_of_linux(it: Download) -> None:
    def files(top: Path) -> dict[Path, bytes]:
        return {file.relative_to(top): file.read_bytes() for file in top.rglob("*") if file.is_file()}

    course = it.elsewhere / "curso de computação"
    it.tool("init", course, folder=it.elsewhere)
    it.tool("book", "book", folder=course)
    for name in ["shaders", "docs", "book"]:
        found, expected = files(course / name), files(it.top / name)
        differing = [file for file in found | expected if found.get(file) != expected.get(file)]
        assert expected and not differing, differing

    (course / FIRST_SHADER).write_text(flat_shader(GREEN))
    it.tool("init", ".", folder=course)
    it.tool("lesson", "1", *SMALL, "--screenshot", "lição 1.png", folder=course / "docs")
    assert shows(load(course / "docs/lição 1.png"), GREEN)


def the_editors_task_runs_the_archives_tool(it: Download) -> None:
    (task,) = json.loads((it.top / ".vscode/tasks.json").read_text())["tasks"]
    program = it.top / task["command"].removeprefix("${workspaceFolder}/")
    assert program.is_file() and program.is_relative_to(it.top), program
    shader = it.top / "shaders/04-directional-per-pixel/unnormalized.frag"
    arguments = [shader if word == "${file}" else word for word in task["args"]]
    said = it.system.run(program.with_suffix(""), *arguments, folder=it.top).text("stdout")
    problem = re.match(task["problemMatcher"]["pattern"]["regexp"], said.splitlines()[0])
    assert problem and problem[1].endswith(shader.name) and problem[6] == "not-unit", said


def own_files_may_have_spaces_and_accents(it: Download) -> None:
    own = it.elsewhere / "os meus ficheiros"
    own.mkdir()
    (own / "triângulo 1.obj").write_text("v -1 -1 0\nv 1 -1 0\nv 0 1 0\nf 1 2 3\n")
    Image.new("RGB", (4, 4), BLUE).save(own / "céu azul.png")
    (own / "posição.vert").write_text("void main() { gl_Position = ftransform(); }\n")
    (own / "côr é.frag").write_text(
        "uniform sampler2D sky;\nvoid main() { gl_FragColor = texture2D(sky, vec2(0.5)); }\n"
    )
    shaders = [own / "posição.vert", own / "côr é.frag"]
    flags = ["--model", own / "triângulo 1.obj", "--texture", own / "céu azul.png", *SMALL]
    it.tool("port", *shaders, "--out", own / "versão nova")
    for number, pair in enumerate([shaders, [own / "versão nova" / file.name for file in shaders]]):
        it.tool("view", *pair, *flags, "--screenshot", own / f"saída {number}.png")
        assert shows(load(own / f"saída {number}.png"), BLUE)
    assert "não há.frag" in it.tool("view", "não há.frag", status=1).text("stderr")


def an_exercise_is_handed_out_solved_and_graded(it: Download) -> None:
    # A lecturer's own exercise, so that the student's program does not have its solution.
    source = ROOT / "shaders/01-minimal/exercises"
    exercises = shutil.copytree(source, it.top / "shaders/01-minimal/exercises")
    (exercises / "place-vertex").rename(exercises / "homework")
    it.tool("exercise", "verify", "homework")
    week = it.elsewhere / "semana nº 9"
    it.tool("exercise", "handout", "homework", "--out", week)

    it.tool("exercise", "start", "homework", folder=week)
    answer = week / "exercises/homework/homework.vert"
    it.tool("exercise", "check", "homework", folder=week, status=1)
    assert answer.with_name("report.png").is_file()
    submissions = it.elsewhere / "trabalhos da turma"
    shutil.copytree(week, submissions / "aluno três")

    solution = (source / "place-vertex/solution.vert").read_text()
    answer.write_text(re.sub(r'#include ".*include/', '#include "../include/', solution))
    it.tool("exercise", "check", "homework", folder=week)
    with zipfile.ZipFile(submissions / "aluna número 1.zip", "w") as handed_in:
        for file in week.rglob("*"):
            handed_in.write(file, "lição" / file.relative_to(week))
    marks = it.tool("exercise", "grade", submissions, "--csv", "--exercise", "homework")
    rows = [line.split(",")[:2] for line in marks.text("stdout").splitlines()[1:]]
    assert rows == [["aluna número 1", "1"], ["aluno três", "0"]], rows


CHECKS = [
    has_the_course_the_book_and_the_notices,
    every_step_draws_the_picture_of_linux,
    the_probe_and_the_legacy_pipeline_agree_with_linux,
    a_double_click_opens_lesson_1_and_saves_reload,
    a_double_click_on_the_tool_opens_lesson_1_too,
    an_error_waits_in_the_terminal_of_a_double_click,
    the_commands_of_the_chapters_work_as_the_read_me_says,
    init_and_book_write_the_files_of_linux,
    the_editors_task_runs_the_archives_tool,
    own_files_may_have_spaces_and_accents,
    an_exercise_is_handed_out_solved_and_graded,
    # Last, because under Wine its Notepad stays on the screen.
    an_error_opens_as_a_file_where_there_is_no_terminal,
]
