//! `lentera init`: the editable shaders and the chapters, for a student who has no checkout.

use std::path::Path;

use include_dir::{Dir, DirEntry, File};

use crate::app::output::{self, print};
use crate::error::{Error, Result};
use crate::files::SHADERS;
use crate::{course, exercise};

pub(super) fn run(folder: &Path, docs: &Dir) -> Result {
    if folder.exists() && !folder.is_dir() {
        return Err(Error::in_file(folder, "this is a file, not a folder"));
    }
    // `lentera exercise` hands out the exercises. Here they would only give their solutions away.
    let is_exercise = |file: &File| file.path().iter().any(|part| part == exercise::FOLDER);
    let shaders = files_in(&SHADERS).into_iter().filter(|file| !is_exercise(file));
    let placed = |top: &str, file: &File| Path::new(top).join(file.path());
    let mut files: Vec<_> = shaders.map(|file| (placed("shaders", file), file)).collect();
    files.extend(files_in(docs).into_iter().map(|file| (placed("docs", file), file)));

    let (mut written, mut kept) = (0, 0);
    for (path, file) in &files {
        let place = folder.join(path);
        if output::create(&place, file.contents())? {
            written += 1;
            continue;
        }
        kept += 1;
        if !place.is_file() || std::fs::read(&place).is_ok_and(|old| old != file.contents()) {
            print(format!("kept {}, which differs from the course's", place.display()));
        }
    }
    print(match kept {
        0 => format!("wrote {written} files to {}", folder.display()),
        _ => format!(
            "wrote {written} of {} files to {}, and kept the {kept} that were there",
            files.len(),
            folder.display()
        ),
    });
    what_next(folder);
    Ok(())
}

fn what_next(folder: &Path) {
    let (first, _) = course::LESSONS[0];
    let there = std::path::absolute(folder).unwrap_or_else(|_| folder.to_owned());
    let lesson = course::Command::new(&format!("lesson-{first}"), &there);
    print(format!(
        "\nNext, read {} and run:\n",
        course::chapter(&folder.join("shaders"), first).display()
    ));
    print(format!("  cd {}\n  {lesson}\n", course::quoted(folder)));
    print(format!(
        "A lesson that is run there reloads shaders/{first}/mvp.frag and the rest when you save."
    ));
    if lesson.is_missing {
        print(format!(
            "The lesson is not installed: {}.",
            course::how_to_install(&lesson.to_string())
        ));
    }
    print(format!(
        "`{}` shows the way through the course.",
        course::Command::new("lentera", &there)
    ));
}

fn files_in<'a>(folder: &'a Dir) -> Vec<&'a File<'a>> {
    let files = |entry: &'a DirEntry| match entry {
        DirEntry::Dir(folder) => files_in(folder),
        DirEntry::File(file) => vec![file],
    };
    folder.entries().iter().flat_map(files).collect()
}
