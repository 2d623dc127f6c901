"""The licences and notices of what is compiled into the programs."""

import json
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
NOTICE_NAME = re.compile(r"licen[cs]e|copying|copyright|notice|authors", re.IGNORECASE)
# Folders of a crate that are not compiled into a program.
UNUSED = {"tests", "benches", "examples", "docs", ".github"}
RULE = "\n\n" + "=" * 79 + "\n"
# A name, the terms in a few words, and the texts of the licences.
Part = tuple[str, str, list[str]]

HEADING = """\
Lentera contains the work of others. This file lists each part with its licence, and then gives
the texts. Where a part offers a choice of licences, all the texts that it came with are given.
The source of each crate is on crates.io, under its name and version.

The programs also contain Rust's standard library (MIT OR Apache-2.0) and, on Windows, the
start-up code of MinGW-w64. The other files in this folder have their notices.
The teapot is Martin Newell's.

"""


def output_of(*command: str) -> str:
    done = subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE, encoding="utf-8")
    return done.stdout


def crates_in(target: str, *flags: str) -> list[dict]:
    tree = output_of(
        "cargo", "tree", "--locked", "-p", "lentera", "--target", target,
        "--edges", "normal,no-proc-macro", "--prefix", "none", *flags,
    )
    used = {tuple(line.split()[:2]) for line in tree.splitlines()}
    metadata = output_of(
        "cargo", "metadata", "--locked", "--format-version", "1", "--filter-platform", target
    )
    crates = json.loads(metadata)["packages"]
    return [crate for crate in crates if crate["source"] and (crate["name"], f"v{crate['version']}") in used]


def texts_of(crate: dict) -> list[str]:
    folder = Path(crate["manifest_path"]).parent

    def is_notice(file: Path) -> bool:
        inner = file.relative_to(folder)
        is_named = NOTICE_NAME.search(file.name) or file.parent.name.lower() == "licenses"
        is_of_font = file.parent.name == "fonts" and file.suffix == ".txt"
        is_used = file.is_file() and file.suffix != ".rs" and inner.parts[0] not in UNUSED
        return bool(is_named or is_of_font) and is_used

    files = sorted(filter(is_notice, folder.rglob("*")))
    texts = [file.read_text("utf-8", "replace") for file in files]
    if any(file.parent == folder for file in files):
        return texts
    # Some crates name their licence and leave its text out.
    for name, file in [("Apache-2.0", "LICENSE-APACHE"), ("MIT", "LICENSE-MIT")]:
        if name in (crate["license"] or ""):
            return [(ROOT / file).read_text("utf-8"), *texts]
    sys.exit(f"error: the crate {crate['name']} has no text for its licence, {crate['license']}")


def crate_parts(target: str, *flags: str) -> list[Part]:
    """`flags` choose the features, as for `cargo tree`."""
    parts = []
    for crate in sorted(crates_in(target, *flags), key=lambda crate: (crate["name"], crate["version"])):
        authors = ", ".join(re.sub(r"\s*<.*>", "", author) for author in crate["authors"])
        terms = (crate["license"] or "see its text") + (f"; by {authors}" if authors else "")
        parts.append((f"{crate['name']} {crate['version']}", terms, texts_of(crate)))
    return parts


def for_target(target: str) -> str:
    font = "STIX Two Math, the book's font for equations"
    font_text = (ROOT / "src/book/assets/stix-two-math-license.txt").read_text("utf-8")
    return document(HEADING, [(font, "OFL-1.1", [font_text]), *crate_parts(target)])


def document(heading: str, parts: list[Part]) -> str:
    """The list of the parts, and then each different text once."""
    # Texts that differ only in their spaces are the same text.
    sections: dict[str, tuple[str, list[str]]] = {}
    for name, _, texts in parts:
        for text in texts:
            sections.setdefault(" ".join(text.split()), (text, []))[1].append(name)
    listing = "\n".join(f"{name}: {terms}" for name, terms, _ in parts)
    bodies = (f"For {', '.join(names)}:\n\n{text.rstrip()}" for text, names in sections.values())
    return RULE.join([heading + listing, *bodies]) + "\n"


def of_toolchain(target: str) -> dict[str, Path]:
    """The notices that come with the compilers, by their names in the archive."""
    sysroot = Path(output_of("rustc", "--print", "sysroot").strip())
    files = {"rust-standard-library.html": sysroot / "share/doc/rust/COPYRIGHT-library.html"}
    if "windows" in target:
        files["mingw-w64.txt"] = Path("/usr/share/doc/mingw-w64-common/copyright")
    if "windows" in target and sys.platform == "win32":
        # A MinGW for Windows keeps the notice in its own folder.
        mingw = Path(output_of("gcc", "-print-libgcc-file-name").strip()).resolve().parents[4]
        found = mingw.glob("**/COPYING.MinGW-w64-runtime.txt")
        files["mingw-w64.txt"] = next(found, mingw / "COPYING.MinGW-w64-runtime.txt")
    return files
