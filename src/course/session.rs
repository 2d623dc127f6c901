//! What a window or a screenshot offers: a lesson, an exercise, or the user's own shaders.

use std::path::PathBuf;

use crate::base::command;
use crate::base::error::{Diagnostic, Error, Result};
use crate::base::files::{self, Changes, Files};
use crate::base::message::{self, Message};
use crate::base::platform;
use crate::course::exercise::{Exercise, ExerciseDir, Exercises};
use crate::course::lessons::{Course, LessonFile};
use crate::render::device::ShaderFiles;
use crate::render::passes::Step;
use crate::scene::SceneSource;

#[derive(Clone, Debug)]
pub(crate) struct Session {
    /// It can be part of a file's name.
    pub name: String,
    pub title: Message,
    /// Never empty.
    pub steps: Vec<Step>,
    /// The index of the step that a window opens on.
    pub first: usize,
    /// The index of the step that is drawn when there is no window.
    pub result: usize,
    /// The index of a step that a window shows right of the divider.
    pub beside: Option<usize>,
    pub course: Course,
    /// The lesson whose chapter explains these steps.
    pub lesson: Option<String>,
    pub kind: SessionKind,
    /// An exercise's task.
    pub task: String,
    /// The files that the steps were read from, and those that would change them by appearing.
    read_from: Vec<PathBuf>,
}

#[derive(Clone, Debug)]
pub(crate) enum SessionKind {
    /// The steps come from the command line or from Rust, so they never change.
    Given,
    Lesson,
    Exercise(Box<OpenExercise>),
}

#[derive(Clone, Debug)]
pub(crate) struct OpenExercise {
    pub exercise: Exercise,
    pub dir: ExerciseDir,
    /// The index of the exercise's scene to draw, in place of the student's own.
    pub scene: Option<usize>,
    pub target_only: bool,
}

impl Session {
    pub fn new(name: &str, title: impl Into<Message>, steps: Vec<Step>) -> Self {
        Self {
            name: name.to_owned(),
            title: title.into(),
            steps,
            first: 0,
            result: 0,
            beside: None,
            course: Course::default(),
            lesson: None,
            kind: SessionKind::Given,
            task: String::new(),
            read_from: Vec::new(),
        }
    }

    pub fn of_lesson(course: &Course, files: &Files, lesson: &str) -> Result<Self> {
        let (file, read_from) = files.record(|files| LessonFile::load(course, files, lesson));
        let LessonFile { title, steps, result } = file?;
        let session = Self::new(&format!("lesson-{lesson}"), Message::Authored(title), steps);
        Ok(Self { result, kind: SessionKind::Lesson, read_from, ..session }
            .in_course(course, lesson))
    }

    pub fn of_exercise(course: &Course, open: OpenExercise) -> Result<Self> {
        let OpenExercise { exercise, dir, .. } = &open;
        let index = open.scene.unwrap_or(0).min(exercise.scenes.len() - 1);
        let own_scene = dir.scene(exercise);
        let uses_own = open.scene.is_none() && platform::exists(&own_scene);
        let scene =
            SceneSource::File(if uses_own { own_scene } else { exercise.scenes[index].clone() });
        let yours = exercise.attempt_step(dir.shaders(exercise), scene.clone());
        let target = Step { scene, ..exercise.target_step(index)? };
        let steps = if open.target_only { vec![target] } else { vec![yours, target] };
        let title = message::ExerciseTitle { name: &exercise.name };
        let session = Self {
            beside: (!open.target_only).then_some(1),
            task: exercise.task(),
            read_from: exercise.source_files(),
            ..Self::new(&exercise.name, title, steps).in_course(course, &exercise.lesson)
        };
        Ok(Self { kind: SessionKind::Exercise(Box::new(open)), ..session })
    }

    pub fn in_course(self, course: &Course, lesson: &str) -> Self {
        Self { course: course.clone(), lesson: Some(lesson.to_owned()), ..self }
    }

    /// The exercise, if the session shows a student's answer to one.
    pub fn attempt(&self) -> Option<&OpenExercise> {
        match &self.kind {
            SessionKind::Exercise(open) if !open.target_only => Some(open),
            _ => None,
        }
    }

    pub fn step_named(&self, name: &str) -> Result<usize> {
        self.steps.iter().position(|step| step.name == name).ok_or_else(|| {
            let known: Vec<&str> = self.steps.iter().map(|step| step.name.as_str()).collect();
            Error::new(message::NoSuchStep { name, known: known.join(", ") })
        })
    }

    pub fn is_affected_by(&self, changes: &Changes) -> bool {
        self.read_from.iter().any(|file| changes.contains(file))
    }

    /// The session as its files are now. `files` is told of each, so that it can watch them.
    pub fn reloaded(&self, files: &Files) -> Result<Self> {
        match (&self.kind, &self.lesson) {
            (SessionKind::Lesson, Some(lesson)) => Self::of_lesson(&self.course, files, lesson),
            (SessionKind::Exercise(open), _) => {
                self.read_from.iter().for_each(|file| files.observe(file));
                let all = Exercises::load(&self.course, Some(&open.dir));
                let exercise = all.find(&open.exercise.name)?.clone();
                Self::of_exercise(&self.course, OpenExercise { exercise, ..*open.clone() })
            }
            _ => Ok(self.clone()),
        }
    }

    /// The lessons after this one in the course, or before it, with the nearest first.
    pub fn lessons_towards(&self, direction: Direction) -> Vec<String> {
        let (SessionKind::Lesson, Some(this)) = (&self.kind, &self.lesson) else {
            return Vec::new();
        };
        let mut lessons = self.course.lessons();
        if direction == Direction::Previous {
            lessons.reverse();
        }
        lessons.into_iter().skip_while(|name| name != this).skip(1).collect()
    }

    /// What to know before looking at `step`. With `reference`, legacy OpenGL draws it.
    pub fn notes(&self, step: &Step, reference: bool) -> impl Iterator<Item = Diagnostic> + use<> {
        let lacks_twin = reference && step.legacy != step.shaders && step.legacy.vertex.is_none();
        let twin_note = lacks_twin.then(|| Diagnostic::note(message::NoLegacyTwin));
        self.built_in_note(step).into_iter().chain(twin_note).chain(step.notes.clone())
    }

    /// Says that the step's shaders cannot be edited, if they are the built-in ones.
    fn built_in_note(&self, step: &Step) -> Option<Diagnostic> {
        let is_built_in = |shaders: &ShaderFiles| shaders.paths().any(files::is_built_in);
        if step.hides_source || !is_built_in(&step.shaders) {
            return None;
        }
        let tool = command::Command::here("lentera");
        Some(match self.course.tree_on_disk() {
            Some(tree) => {
                let folder = tree.parent().filter(|folder| *folder != "").unwrap_or(".".as_ref());
                let init = format!("{tool} init {}", command::quoted(folder));
                Diagnostic::note(message::StepNotInFolder { init })
            }
            None if tool.is_missing => Diagnostic::note(message::BuiltInShadersNoTool),
            None => Diagnostic::note(message::BuiltInShaders { init: format!("{tool} init DIR") }),
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Direction {
    Next,
    Previous,
}
