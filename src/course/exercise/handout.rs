//! What a lecturer gives the students: an exercise's files, with pictures in place of the solution.

use std::path::{Path, PathBuf};

use super::file::{ExerciseTable, HandoutTable, VERSION};
use super::{
    Exercise, ExerciseDir, FOLDER, HANDOUT_FILE, HANDOUT_FOLDER, Judge, STAGES, dir,
    stored_picture_names,
};
use crate::base::error::{Error, Result};
use crate::base::files::{Files, beside};
use crate::base::message::{self, Message, authored};
use crate::base::output;
use crate::glsl::include;
use crate::gpu::{Size, Target};
use crate::render::device::ShaderFiles;
use crate::render::passes::Job;
use crate::scene::export::export;

/// A window's size, so that the stored target is as sharp there as the student's own picture.
const WINDOW_SIZE: Size = Size { width: 960, height: 600 };
/// Samples in a pixel, to smooth the edges as a window does.
const WINDOW_SAMPLES: u32 = 4;

/// Writes `out/exercises/NAME/` and gives its path. If a file there differs, it writes nothing.
pub(crate) fn write(judge: &mut Judge, exercise: &Exercise, out: &Path) -> Result<PathBuf> {
    let dir = ExerciseDir::at(out.join(FOLDER));
    let folder = dir.folder(exercise);
    let mut files = files(judge, exercise, &dir)?;
    files.push((folder.join("task.md"), task_page(exercise).into_bytes()));
    let differs = |(path, bytes): &&(PathBuf, Vec<u8>)| {
        !output::is_unused(path) && std::fs::read(path).ok().as_ref() != Some(bytes)
    };
    if let Some((taken, _)) = files.iter().find(differs) {
        return Err(Error::in_file(taken, message::HandoutFileDiffers));
    }
    files.iter().try_for_each(|(path, bytes)| output::create(path, bytes).map(drop))?;
    Ok(folder)
}

/// What a student needs in `dir` to work on the exercise: each file, and its contents.
pub(crate) fn files(
    judge: &mut Judge,
    exercise: &Exercise,
    dir: &ExerciseDir,
) -> Result<Vec<(PathBuf, Vec<u8>)>> {
    let mut files = dir.starting_files(exercise)?;
    let handout_file = dir.folder(exercise).join(HANDOUT_FOLDER).join(HANDOUT_FILE);
    for (name, bytes) in judging_files(judge, exercise)? {
        files.push((beside(&handout_file, &name), bytes));
    }
    Ok(files)
}

/// What `open` and `check` need, each with its path from the handout's folder.
fn judging_files(judge: &mut Judge, exercise: &Exercise) -> Result<Vec<(String, Vec<u8>)>> {
    let (mut files, mut scenes) = (Vec::new(), Vec::new());
    for (index, scene) in exercise.scenes.iter().enumerate() {
        let assets_folder = format!("../{}", dir::assets_folder(index));
        let copy = export(scene, &assets_folder)?;
        for (path, bytes) in copy.assets {
            files.push((format!("{assets_folder}/{}", path.display()), bytes));
        }
        scenes.push(format!("scene-{}.toml", index + 1));
        files.push((scenes[index].clone(), copy.text.into_bytes()));

        let (expected, step) = (judge.expected(exercise, index)?, exercise.target_step(index)?);
        let renderer = &mut judge.offscreen()?.renderer;
        let gl = &renderer.device.gl;
        let large = Target::new(gl, WINDOW_SIZE, gl.max_samples().clamp(1, WINDOW_SAMPLES))?;
        renderer.draw(Job { step: &step, world: &expected.world, time: 0.0 }, &large).verdict()?;
        large.resolve();
        let [for_check, for_window] = stored_picture_names(index);
        files.push((for_check, output::png(&expected.picture)?));
        files.push((for_window, output::png(&large.read())?));
    }

    // With `.txt` at their end, nobody takes the spare copies for the files to edit.
    let start = STAGES.map(|(_, extension)| format!("start.{extension}.txt"));
    for (name, file) in start.iter().zip(exercise.start.paths()) {
        files.push((name.clone(), include::portable_text(&Files::default(), file)?.into_bytes()));
    }
    let unchanged = STAGES.iter().find(|(stage, _)| Some(*stage) == exercise.unchanged);
    let driver = judge.offscreen()?.renderer.device.gl.renderer_name();
    let table = ExerciseTable {
        version: Some(VERSION),
        title: exercise.title.clone(),
        kind: exercise.kind,
        order: exercise.order,
        unchanged: unchanged.map(|(_, extension)| format!("../{}.{extension}", exercise.name)),
        shadows: exercise.shadows,
        scenes,
        hints: exercise.hints.clone(),
        handout: Some(HandoutTable { lesson: exercise.lesson.clone(), driver, start }),
    };
    let text = toml::to_string_pretty(&table)
        .map_err(|cause| Error::new(Message::Verbatim(cause.to_string())))?;
    files.push((HANDOUT_FILE.to_owned(), text.into_bytes()));
    Ok(files)
}

fn task_page(exercise: &Exercise) -> String {
    let own = ShaderFiles::pair(exercise.name.as_ref());
    let files: Vec<_> =
        exercise.to_edit(&own).map(|file| format!("`{}`", file.display())).collect();
    // An indented block stays plain text in Markdown, whatever the lecturer wrote.
    let task = format!("{}\n\n{}", authored(&exercise.title), authored(&exercise.task()));
    let task: Vec<String> = task.trim_end().lines().map(|line| format!("    {line}")).collect();
    let [_, picture] = stored_picture_names(0);
    let page = message::HandoutTaskPage {
        name: &exercise.name,
        task: task.join("\n"),
        files: files.join(", "),
        picture: format!("{HANDOUT_FOLDER}/{picture}"),
    };
    message::text(page) + "\n"
}
