//! `lentera init` and bare `lentera`: the course without a checkout.

use std::path::{Path, PathBuf};

use crate::common::*;

fn initialized() -> Folder {
    let folder = Folder::new();
    succeeds(tool().arg("init").arg(&*folder));
    folder
}

#[test]
fn lessons_use_the_shaders_that_init_wrote() {
    let folder = initialized();
    // On the built-in shaders, a lesson would print a note.
    for number in lesson_numbers() {
        let mut command = lesson(number);
        command.current_dir(&folder).args(["--size", "32x20", "--screenshot", "out.png"]);
        assert_eq!(succeeds(&mut command).stderr, "", "lesson {number}");
    }
    folder.edit("shaders/01-minimal/mvp.frag", "1.0, 0.0, 0.0", "0.0, 1.0, 0.0");
    let picture = screenshot(lesson(1).current_dir(&folder).args(["--size", "32x20"]));
    assert_eq!(picture[(16, 10)].0, [0, 255, 0]);
}

#[test]
fn init_writes_everything_but_the_exercises() {
    let names = |top: &Path| -> Vec<PathBuf> {
        let files = ["docs", "shaders"].map(|part| files_under(&top.join(part))).concat();
        files.iter().map(|file| file.strip_prefix(top).unwrap().to_owned()).collect()
    };
    let (mut expected, lecturers) = (names(root()), Folder::new());
    succeeds(tool().args(["init", "--with-exercises"]).arg(&*lecturers));
    assert_eq!(names(&lecturers), expected);
    expected.retain(|file| !file.iter().any(|part| part == "exercises"));
    assert_eq!(names(&initialized()), expected);
}

#[test]
fn init_overwrites_nothing_and_says_what_it_kept() {
    let folder = initialized();
    let mine = folder.write("shaders/01-minimal/mvp.frag", "mine");
    let lost = folder.join("shaders/01-minimal/mvp.vert");
    std::fs::remove_file(&lost).unwrap();
    let said = succeeds(tool().arg("init").arg(&*folder)).stdout;
    let kept: Vec<_> = said.lines().filter(|line| line.starts_with("kept")).collect();
    assert!(matches!(kept[..], [line] if line.contains("mvp.frag")), "{said}");
    assert!(said.contains("wrote 1 of") && said.contains("lesson-01-minimal"), "{said}");
    assert!(lost.is_file());

    exits(1, tool().arg("init").arg(&mine)).says(&["mvp.frag", "not a folder"]);
    assert_eq!(std::fs::read(mine).unwrap(), b"mine");
}

/// The files that a page's relative links and pictures lead to.
fn links(page: &Path) -> Vec<PathBuf> {
    let text = std::fs::read_to_string(page).unwrap();
    // Code, fenced or inline, stands between odd numbers of backticks.
    let prose: String = text.split('`').step_by(2).collect();
    let starts = ["](", "src=\"", "href=\"", "]: "];
    let targets = starts.iter().flat_map(|start| prose.split(start).skip(1));
    let targets = targets.map(|rest| rest.split([')', '"', '#', ' ', '\n']).next().unwrap());
    let relative = targets.filter(|target| !target.is_empty() && !target.contains(':'));
    relative.map(|target| page.with_file_name(target)).collect()
}

#[test]
fn every_link_and_picture_in_the_chapters_resolves() {
    let folder = initialized();
    let mut count = 0;
    for page in files_under(&folder.join("docs")) {
        if page.extension().is_none_or(|extension| extension != "md") {
            continue;
        }
        for link in links(&page) {
            assert!(link.exists(), "{} links to {}", page.display(), link.display());
            count += 1;
        }
    }
    assert!(count > 0);
}

#[test]
fn bare_lentera_shows_the_lessons_in_order() {
    let said = succeeds(&mut tool()).stdout;
    let mut rest = said.as_str();
    let lessons = LESSONS
        .iter()
        .flat_map(|name| [format!("{name}.md"), format!("cargo run -p lesson-{name}")]);
    let tools = ["exercise", "view", "port"].map(|word| format!("cargo run -- {word}"));
    for part in lessons.chain(tools) {
        rest = rest.split_once(&part).unwrap_or_else(|| panic!("no {part} in its turn:\n{said}")).1;
    }
}

#[test]
fn suggested_commands_suit_the_place() {
    // In a lesson's folder, plain `cargo run` would run the lesson.
    let said = succeeds(tool().current_dir(root().join("lessons/01-minimal"))).stdout;
    assert!(said.contains("cargo run -p lentera -- view"), "{said}");

    // The tool alone is installed.
    let (built, elsewhere) = (PathBuf::from(tool().get_program()), Folder::new());
    let bin = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let alone = bin.path().join(built.file_name().unwrap());
    std::fs::hard_link(&built, &alone).unwrap();
    let run = |search_path: &Path| {
        let mut command = std::process::Command::new(&alone);
        succeeds(command.current_dir(&elsewhere).env("PATH", search_path)).stdout
    };
    let said = run(bin.path());
    for part in [" lentera lesson 07-shadow-mapping\n", "`lentera init DIR`"] {
        assert!(said.contains(part) && !said.contains("cargo run"), "no {part:?} in:\n{said}");
    }

    // It is not on the search path either.
    let said = run(&elsewhere);
    assert!(said.contains(alone.to_str().unwrap()), "{said}");

    // A lesson alone is installed.
    let built = PathBuf::from(lesson(1).get_program());
    let first = alone.with_file_name(built.file_name().unwrap());
    std::fs::remove_file(&alone).unwrap();
    std::fs::hard_link(&built, &first).unwrap();
    let mut command = std::process::Command::new(first);
    command.current_dir(&elsewhere).env("PATH", bin.path());
    succeeds(command.args(["--size", "8x8", "--screenshot", "out.png"]))
        .says(&["`lentera init DIR`", "cargo install --git URL lentera"]);
}
