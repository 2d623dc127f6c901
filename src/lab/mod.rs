//! The lab: all that a window shows and lets the student change. It knows nothing of winit or
//! of a web page.

#[cfg(target_family = "wasm")]
pub(crate) mod browser;
mod checker;
mod choices;
mod compositor;
mod difference;
mod dropped_shaders;
mod editing;
mod figure;
#[cfg(target_family = "wasm")]
mod fonts;
mod frame;
mod keys;
mod navigation;
mod overlay;
pub(crate) mod panel;
mod pictures;
#[cfg(not(target_family = "wasm"))]
mod preview;
mod scene_loader;
#[cfg(test)]
mod tests;
#[cfg(any(test, target_family = "wasm"))]
mod texts;

use std::collections::HashMap;
use std::path::{Path, PathBuf};

pub(crate) use compositor::{Compositor, Fonts};
pub(crate) use keys::{Command, Keys};
pub(crate) use scene_loader::SceneLoader;

use crate::base::error::{Diagnostic, Result};
use crate::base::files::{Changes, Files};
use crate::base::output::Log;
use crate::base::platform::Instant;
use crate::course::session::{Direction, Session};
use crate::gpu::{Gl, Size};
use crate::render::passes::Step;
use crate::scene::import::{self, FileKind};
use crate::scene::role::Role;
use checker::Checker;
use choices::{Choices, Side};
use panel::Panel;
use pictures::{Pictures, Probed};

/// The samples for each pixel of a window, unless the user asks for another number.
pub(crate) const WINDOW_SAMPLES: u32 = 4;

/// What the student has asked for that only the window or the page can do.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Request {
    Edit(PathBuf),
    /// To show the chapter's section about a step, or the section about a finding: then `lesson`
    /// is the page of findings, and `step` is the code.
    Read {
        lesson: String,
        step: String,
    },
    /// The Save tab has written this file.
    Deliver(PathBuf),
    /// To read every file again.
    Reload,
    Quit,
}

pub(crate) struct Lab {
    pub keys: Keys,
    pub requests: Vec<Request>,
    pub scene_loader: SceneLoader,
    pub panel: Panel,
    session: Session,
    /// How many times `session` has been replaced.
    session_loads: u64,
    files: Files,
    /// Why the lesson file or the exercise file could not be read again.
    session_messages: Vec<Diagnostic>,
    step_notes: Vec<Diagnostic>,
    choices: Choices,
    pictures: Pictures,
    probed: Option<Probed>,
    checker: Checker,
    /// The directions in which the course has another lesson.
    other_lessons: Vec<Direction>,
    /// Each file as it was when the window first showed it.
    first_texts: HashMap<PathBuf, Vec<u8>>,
    /// When the picture last changed.
    last_change: Instant,
    /// How far across the picture the divider is, from 0 to 1.
    divider: f32,
    orbiting: bool,
    /// The picture's place in the window, in pixels from the top left.
    corner: (i32, i32),
    size: Option<Size>,
    /// The outcome of the last button that was pressed, or of the last file that was dropped.
    action_messages: Vec<Diagnostic>,
    started: Instant,
    last_frame: Instant,
    log: Log,
}

impl Lab {
    pub fn new(
        gl: &Gl,
        files: Files,
        session: Session,
        scene_loader: SceneLoader,
        samples: u32,
        reference: bool,
    ) -> Result<Self> {
        let mut pictures = Pictures::new(gl, files.clone(), samples)?;
        if reference {
            pictures.legacy()?;
        }
        let mut lab = Self {
            keys: Keys::default(),
            requests: Vec::new(),
            scene_loader,
            panel: Panel::default(),
            choices: Choices {
                step: session.first,
                reference,
                compare: session.beside.map(Side::Core),
                ..Choices::default()
            },
            session,
            session_loads: 0,
            files,
            session_messages: Vec::new(),
            step_notes: Vec::new(),
            pictures,
            probed: None,
            divider: 0.5,
            orbiting: false,
            corner: (0, 0),
            size: None,
            checker: Checker::default(),
            other_lessons: Vec::new(),
            first_texts: HashMap::new(),
            last_change: Instant::now(),
            action_messages: Vec::new(),
            started: Instant::now(),
            last_frame: Instant::now(),
            log: Log::default(),
        };
        // This starts watching the files that the session was read from.
        lab.reload_session();
        Ok(lab)
    }

    fn step(&self) -> &Step {
        &self.session.steps[self.choices.step]
    }

    /// The step whose files the student edits. In an exercise that is never the target.
    fn own_step(&self) -> &Step {
        if self.session.attempt().is_some() { &self.session.steps[0] } else { self.step() }
    }

    #[cfg(not(target_family = "wasm"))]
    pub fn title(&self) -> String {
        format!("{} - {} - Lentera", self.step().name, self.session.name)
    }

    #[cfg(not(target_family = "wasm"))]
    pub fn course(&self) -> &crate::course::lessons::Course {
        &self.session.course
    }

    pub fn obey(&mut self, command: Command) {
        match command {
            Command::Move => {}
            Command::Step(index) => self.go_to_step(index),
            Command::Lesson(direction) => self.go_to_lesson(direction),
            Command::Read => self.open_chapter(),
            Command::Edit => self.edit_shader(),
            Command::Reload => self.requests.push(Request::Reload),
            Command::Reset => self.reset(),
            Command::TogglePanel => self.panel.toggle(),
            Command::Quit => self.requests.push(Request::Quit),
        }
    }

    /// Puts the camera, lights, materials and uniforms back as they were loaded.
    pub fn reset(&mut self) {
        self.orbiting = false;
        self.action_messages.clear();
        self.scene_loader.reset();
    }

    pub fn files_changed(&mut self, changes: Changes) {
        self.pictures.files_changed();
        let affects_session = self.session.is_affected_by(&changes);
        self.checker.files_changed(affects_session);
        self.scene_loader.files_changed(changes);
        if affects_session {
            self.reload_session();
        }
    }

    /// Takes a file that was dropped on the window.
    pub fn open(&mut self, path: &Path) {
        self.action_messages.clear();
        self.scene_loader.drop_failed_changes();
        let is_scene =
            path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml"));
        match import::kind_of(path) {
            _ if is_scene => self.scene_loader.change_overrides(|overrides| {
                overrides.file = Some(path.into());
                overrides.model = None;
            }),
            Some(FileKind::Model) => self
                .scene_loader
                .change_overrides(|overrides| overrides.model = Some(path.to_owned().into())),
            Some(FileKind::Texture) => self.scene_loader.change_overrides(|overrides| {
                let texture = path.to_owned().into();
                match overrides.textures.first_mut() {
                    Some(first) => *first = texture,
                    None => overrides.textures.push(texture),
                }
            }),
            None => {
                if let Err(error) = self.open_shaders(path) {
                    self.action_messages.extend(error.0);
                }
            }
        }
    }

    /// Copies the picture into the window.
    pub fn present(&mut self, window: Size) {
        self.pictures.present(self.bottom_left(window), self.divider);
    }

    /// The picture's corner as OpenGL counts, from the bottom left of the window.
    fn bottom_left(&self, window: Size) -> (i32, i32) {
        let height = self.size.map_or(0, |size| size.height as i32);
        let (left, top) = self.corner;
        (left, window.height as i32 - top - height)
    }

    fn messages(&self) -> impl Iterator<Item = &Diagnostic> {
        let fault = self.step().fault.iter().flat_map(|error| &error.0);
        let of_session = self.session_messages.iter().chain(fault).chain(&self.step_notes);
        let of_picture = self.scene_loader.messages.iter().chain(&self.pictures.record.messages);
        let of_checks =
            self.pictures.blank().into_iter().chain(self.pictures.record.known_findings());
        self.action_messages.iter().chain(of_session).chain(of_picture).chain(of_checks)
    }

    /// The pixel that the Probe tab is about, if that tab is open.
    fn probed_pixel(&self) -> Option<(u32, u32)> {
        self.probed.filter(|_| self.panel.is_probing())?.pixel(self.size?)
    }

    fn shader_reads_time(&self) -> bool {
        self.pictures.record.shader.as_ref().is_some_and(|shader| shader.inputs.uses(Role::Time))
    }
}
