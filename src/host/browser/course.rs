//! The course on the page's disk: its lessons and exercises, and the reader's own shaders.

use std::path::{Path, PathBuf};

use js_sys::{Reflect, Uint8Array};
use serde::Deserialize;
use serde_json::json;
use wasm_bindgen::prelude::*;

use super::to_object;
use crate::base::error::{Diagnostic, Error, Result};
use crate::base::files::Files;
use crate::base::message::authored;
use crate::base::platform;
use crate::course::exercise::{self, ExerciseDir, Exercises};
use crate::course::lessons::{Course, LessonFile};
use crate::course::own_shaders::port::Porting;
use crate::course::own_shaders::view;
use crate::course::session::{OpenExercise, Session};
use crate::glsl::programs::{Programs, Search};
use crate::lab::browser::PlainMessage;
use crate::scene::SceneOverrides;

/// What a lab shows.
#[derive(Deserialize)]
#[serde(untagged)]
pub(super) enum Subject {
    Lesson { lesson: String, step: Option<String> },
    Exercise { exercise: String },
    Own { files: Vec<PathBuf> },
}

impl Subject {
    /// The steps, and what to say about them.
    pub fn open(&self) -> Result<(Session, Vec<Diagnostic>)> {
        let course = course()?;
        match self {
            Self::Lesson { lesson, step } => {
                let lesson = course.find_lesson(lesson)?;
                let mut session = Session::of_lesson(&course, &Files::default(), &lesson)?;
                session.first = step.as_ref().map_or(Ok(0), |name| session.step_named(name))?;
                Ok((session, Vec::new()))
            }
            Self::Exercise { exercise } => {
                let dir = exercise_dir();
                let exercise = Exercises::load(&course, Some(&dir)).find(exercise)?.clone();
                dir.start(&exercise)?;
                let open = OpenExercise { exercise, dir, scene: None, target_only: false };
                Ok((Session::of_exercise(&course, open)?, Vec::new()))
            }
            Self::Own { files } => {
                let Search { shaders, messages } = search(files)?;
                let programs = Programs::of(shaders);
                if let Some(mistake) = view::mistake(&programs) {
                    return Err(Error::new(mistake));
                }
                let chosen = programs.choose(None)?;
                Ok((view::session(&programs, chosen, &SceneOverrides::default(), false), messages))
            }
        }
    }
}

fn course() -> Result<Course> {
    let tree = Path::new("shaders");
    if platform::is_folder(tree) { Course::open(Some(tree), None) } else { Ok(Course::default()) }
}

fn exercise_dir() -> ExerciseDir {
    ExerciseDir::at(exercise::FOLDER.into())
}

fn search(files: &[PathBuf]) -> Result<Search> {
    Search::of(&Files::default(), files.iter().map(|file| (file.as_path(), None)))
}

/// The lessons and the exercises that can be read, with titles in the current language.
#[wasm_bindgen(unchecked_return_type = "Catalog")]
pub fn catalog() -> Result<JsValue, JsError> {
    let course = course()?;
    let lesson = |name: String| {
        let file = LessonFile::load(&course, &Files::default(), &name).ok()?;
        let steps: Vec<&str> = file.steps.iter().map(|step| step.name.as_str()).collect();
        Some(json!({ "name": name, "title": authored(&file.title), "steps": steps }))
    };
    let lessons: Vec<_> = course.lessons().into_iter().filter_map(lesson).collect();
    let exercises = Exercises::load(&course, Some(&exercise_dir())).all.into_iter();
    let exercises: Vec<_> = exercises
        .map(|exercise| json!({ "name": exercise.name, "lesson": exercise.lesson, "title": authored(&exercise.title) }))
        .collect();
    to_object(&json!({ "lessons": lessons, "exercises": exercises }))
}

/// What `lentera exercise start` writes.
#[wasm_bindgen(js_name = startingFiles, unchecked_return_type = "DiskFile[]")]
pub fn starting_files(exercise: &str) -> Result<js_sys::Array, JsValue> {
    let dir = exercise_dir();
    let files = course().and_then(|course| {
        dir.starting_files(Exercises::load(&course, Some(&dir)).find(exercise)?)
    });
    let object = |(path, bytes): (PathBuf, Vec<u8>)| {
        let file = to_object(&json!({ "path": path }))?;
        Reflect::set(&file, &"bytes".into(), &Uint8Array::from(&bytes[..])).map(|_| file)
    };
    files.map_err(JsError::from)?.into_iter().map(object).collect()
}

/// What `lentera port` writes. After an error there are no files, only its messages.
#[wasm_bindgen(unchecked_return_type = "Port")]
pub fn port(paths: Vec<String>) -> Result<JsValue, JsError> {
    let (mut files, mut messages) = (Vec::new(), Vec::new());
    let paths: Vec<PathBuf> = paths.into_iter().map(PathBuf::from).collect();
    let outcome = search(&paths).and_then(|found| {
        messages.extend(found.messages);
        let porting = Porting::of(found.shaders, None)?;
        for (input, ported) in porting.inputs.iter().zip(porting.run()?) {
            files.push(json!({ "name": input.target, "text": ported.text }));
            messages.extend(ported.messages);
        }
        Ok(())
    });
    messages.extend(outcome.err().into_iter().flat_map(|error| error.0));
    let messages: Vec<PlainMessage> = messages.iter().map(Into::into).collect();
    to_object(&json!({ "files": files, "messages": messages }))
}
