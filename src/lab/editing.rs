//! Opening a step's files in other programs, and putting a ruined file back.

use std::path::{Path, PathBuf};

use super::Lab;
use crate::error::{Diagnostic, Error, Result};
use crate::files::{BUILT_IN, Files, MIB, is_built_in, unreadable};
use crate::{book, launch, message, output};

impl Lab {
    pub fn edit(&mut self, file: &Path) {
        self.report(launch::editor(file).map(|()| None));
    }

    /// Opens the shader that the student is most likely to change.
    pub fn edit_shader(&mut self) {
        let shaders = &self.own_step().shaders;
        let files: Vec<&Path> = match self.session.attempt() {
            Some(open) => open.exercise.to_edit(shaders).collect(),
            None => shaders.paths().filter(|_| !self.own_step().hides_source).collect(),
        };
        // The longer of the two is where the step does its work.
        let longest = files.into_iter().max_by_key(|file| file.metadata().map_or(0, |it| it.len()));
        if let Some(file) = longest.filter(|file| !is_built_in(file)).map(Path::to_owned) {
            self.edit(&file);
        }
    }

    pub fn open_chapter(&mut self) {
        let Some(lesson) = &self.session.lesson else { return };
        let (course, step) = (&self.session.course, &self.step().name);
        let write = |folder: PathBuf| book::write_for_step(&folder, course, lesson, step);
        // Some browsers may not read the temporary folder, so a place beside the course comes first.
        let beside = course.tree_on_disk().and_then(|tree| write(tree.with_file_name("book")).ok());
        let temporary =
            || std::env::temp_dir().join(format!("lentera-book-{}", std::process::id()));
        let written = beside.map_or_else(|| write(temporary()), Ok);
        self.report(written.and_then(|book| launch::browser(&book.entry)).map(|()| None));
    }

    /// Puts the first text of `file` back. What the student wrote is kept in a file beside it.
    pub fn restore(&mut self, file: &Path) {
        let outcome = match self.original_of(file) {
            Some(original) => replace_keeping_copy(file, &original).map(Some),
            None => Err(Error::in_file(file, message::NoOriginal)),
        };
        self.report(outcome);
    }

    /// Remembers the current step's files. For a lecturer's lesson there is no other original.
    pub(super) fn remember_originals(&mut self) {
        let step = self.own_step();
        let files = step.shaders.paths().chain(step.legacy.paths()).chain(step.scene.file());
        let unseen =
            files.filter(|file| !is_built_in(file) && !self.first_texts.contains_key(*file));
        let read = |file: &Path| Some((file.to_owned(), Files::default().read(file, MIB).ok()?));
        let texts: Vec<_> = unseen.filter_map(read).collect();
        self.first_texts.extend(texts);
    }

    fn original_of(&self, file: &Path) -> Option<Vec<u8>> {
        let of_exercise = || {
            let open = self.session.attempt()?;
            let files = open.dir.starting_files(&open.exercise).ok()?;
            files.into_iter().find_map(|(path, bytes)| (path == file).then_some(bytes))
        };
        let of_course = || {
            let inner = file.strip_prefix(self.session.course.tree_on_disk()?).ok()?;
            Files::default().read(&Path::new(BUILT_IN).join(inner), MIB).ok()
        };
        of_exercise().or_else(of_course).or_else(|| self.first_texts.get(file).cloned())
    }

    fn report(&mut self, outcome: Result<Option<Diagnostic>>) {
        self.action_messages = outcome.map_or_else(|error| error.0, Vec::from_iter);
    }
}

fn replace_keeping_copy(file: &Path, original: &[u8]) -> Result<Diagnostic> {
    let current = match std::fs::read(file) {
        Ok(current) if current == original => {
            return Ok(Diagnostic::note(message::NothingToRestore).in_file(file));
        }
        Ok(current) => Some(current),
        Err(_) if output::is_unused(file) => None,
        Err(cause) => return Err(unreadable(file, &cause)),
    };
    let note = match current {
        Some(current) => Diagnostic::note(message::Restored { copy: keep_copy(file, &current)? }),
        None => Diagnostic::note(message::RestoredMissing),
    };
    output::replace(file, original)?;
    Ok(note.in_file(file))
}

/// Writes `mvp.mine.frag` for `mvp.frag`, or `mvp.mine-2.frag` if that name is taken.
fn keep_copy(file: &Path, text: &[u8]) -> Result<PathBuf> {
    let (stem, extension) = (file.with_extension("mine"), file.extension().unwrap_or_default());
    loop {
        let copy = output::free_name(
            &stem.to_string_lossy(),
            &extension.to_string_lossy(),
            output::is_unused,
        );
        if output::create(&copy, text)? {
            return Ok(copy);
        }
    }
}
