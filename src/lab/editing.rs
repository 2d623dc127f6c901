//! Choosing the file to edit, and putting a ruined file back.

use std::path::{Path, PathBuf};

use super::{Lab, Request};
use crate::base::error::{Diagnostic, Error, Result};
use crate::base::files::{BUILT_IN, Files, MIB, is_built_in};
use crate::base::message;
use crate::base::output;

impl Lab {
    /// The step's shaders. The one that the student is most likely to change comes first.
    pub(super) fn shaders_to_edit(&self) -> Vec<&Path> {
        let step = self.own_step();
        // An exercise may supply one stage, which the student is not meant to change.
        let is_to_edit = |file: &Path| match self.session.attempt() {
            Some(open) => open.exercise.to_edit(&step.shaders).any(|to_edit| to_edit == file),
            None => true,
        };
        let shaders = step.shaders.paths().filter(|file| !step.hides_source && !is_built_in(file));
        let mut shaders: Vec<&Path> = shaders.collect();
        // The longer of the two is where the step does its work. The lengths are those of the first
        // texts, so that typing does not change the order.
        shaders.sort_by_key(|file| (is_to_edit(file), self.first_texts.get(*file).map(Vec::len)));
        shaders.reverse();
        shaders.dedup();
        shaders
    }

    pub(super) fn edit_shader(&mut self) {
        let file = self.shaders_to_edit().first().map(|file| file.to_path_buf());
        self.requests.extend(file.map(Request::Edit));
    }

    pub(super) fn open_chapter(&mut self) {
        let (lesson, step) = (self.session.lesson.clone(), self.step().name.clone());
        self.requests.extend(lesson.map(|lesson| Request::Read { lesson, step }));
    }

    /// Puts the first text of `file` back. What the student wrote is kept in a file beside it.
    pub fn restore(&mut self, file: &Path) {
        let outcome = match self.original_of(file) {
            Some(original) => replace_keeping_copy(file, &original).map(|note| vec![note]),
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

    /// Shows the messages of a button or a request, in place of those of the last one.
    pub fn report(&mut self, outcome: Result<Vec<Diagnostic>>) {
        self.action_messages = outcome.unwrap_or_else(|error| error.0);
    }
}

fn replace_keeping_copy(file: &Path, original: &[u8]) -> Result<Diagnostic> {
    let current = match Files::default().read(file, u64::MAX) {
        Ok(current) if current == original => {
            return Ok(Diagnostic::note(message::NothingToRestore).in_file(file));
        }
        Ok(current) => Some(current),
        Err(_) if output::is_unused(file) => None,
        Err(error) => return Err(error),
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
