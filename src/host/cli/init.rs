//! `lentera init`: the shaders, the chapters, the plain programs and the editor's settings, for a
//! student who has no checkout.

use std::path::Path;

use include_dir::File;

use crate::base::command::{Command, quoted};
use crate::base::error::{Error, Result};
use crate::base::files::{SHADERS, files_in};
use crate::base::message::{self, text};
use crate::base::output::{self, print};
use crate::course::exercise;
use crate::course::lessons::{BuiltInDocs, Course};

const EDITOR_SETTINGS: &str = include_str!("../../../.vscode/settings.json");
const EDITOR_TASKS: &str = include_str!("../../../.vscode/tasks.json");

pub(super) fn run(folder: &Path, docs: BuiltInDocs, with_exercises: bool) -> Result {
    if folder.exists() && !folder.is_dir() {
        return Err(Error::in_file(folder, message::NotAFolder));
    }
    // A student gets the exercises from `lentera exercise`. Their folders have the solutions in them.
    let is_exercise = |file: &File| file.path().iter().any(|part| part == exercise::FOLDER);
    let shaders =
        files_in(&SHADERS).into_iter().filter(|file| with_exercises || !is_exercise(file));
    let placed =
        |top: &str, file: &File| (Path::new(top).join(file.path()), file.contents().to_vec());
    let mut files: Vec<_> = shaders.map(|file| placed("shaders", file)).collect();
    files.extend(files_in(docs.pages).into_iter().map(|file| placed("docs", file)));
    files.extend(docs.plain_programs.iter().map(|(path, bytes)| (path.into(), bytes.to_vec())));
    files.push((".vscode/settings.json".into(), EDITOR_SETTINGS.into()));
    files.push((".vscode/tasks.json".into(), editor_tasks().into()));

    let (mut written, mut kept) = (0, 0);
    for (path, bytes) in &files {
        let place = folder.join(path);
        if output::create(&place, bytes)? {
            written += 1;
            continue;
        }
        kept += 1;
        if !place.is_file() || std::fs::read(&place).is_ok_and(|old| old != *bytes) {
            print(text(message::InitKept { file: place }));
        }
    }
    print(match kept {
        0 => text(message::InitWrote { written, folder }),
        _ => text(message::InitWroteSome { written, total: files.len(), folder, kept }),
    });
    what_next(folder);
    Ok(())
}

/// The checkout's tasks, with this program in place of `cargo run`. Its whole path is given,
/// because an editor that was not started from the user's terminal may have another search path.
fn editor_tasks() -> String {
    let this = std::env::current_exe().unwrap_or_default();
    let program = this.to_str().filter(|path| !path.is_empty()).unwrap_or("lentera");
    let as_json = serde_json::Value::from(program).to_string();
    EDITOR_TASKS.replace(r#""run", "--quiet", "--", "#, "").replace(r#""cargo""#, &as_json)
}

fn what_next(folder: &Path) {
    let first = Course::default().lessons().swap_remove(0);
    let there = std::path::absolute(folder).unwrap_or_else(|_| folder.to_owned());
    let (tool, program) =
        (Command::new("lentera", &there), Command::new(&format!("lesson-{first}"), &there));
    let next = message::InitNext {
        chapter: folder.join("docs").join(format!("{first}.md")),
        folder: quoted(folder),
        lesson: if program.is_missing { format!("{tool} lesson 1") } else { program.to_string() },
        tool: tool.to_string(),
    };
    print(format!("\n{}", text(next)));
}
