//! The lab: all that a window shows and lets the student change. It knows nothing of winit.

mod difference;
mod navigation;
mod overlay;
pub(crate) mod panel;
mod pictures;
mod scene_loader;
#[cfg(test)]
mod tests;

use std::path::Path;
use std::time::Instant;

use glam::{Quat, Vec2};

pub(crate) use scene_loader::SceneLoader;

use crate::device::ShaderFiles;
use crate::error::{Diagnostic, Result};
use crate::files::{Changes, Files};
use crate::glsl::Stage;
use crate::gpu::{Gl, Size};
use crate::output::Log;
use crate::probe::Pick;
use crate::render::Step;
use crate::scene::import::{self, FileKind};
use crate::scene::role::Role;
use crate::session::Session;
use overlay::Overlays;
use panel::Panel;
use pictures::{Pictures, RenderKey};

/// Radians a second.
const ORBIT_SPEED: f32 = 0.7;

/// What draws one side of the picture.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Side {
    /// The step with this index, on core.
    Core(usize),
    /// The current step's legacy shaders, on the driver's own legacy OpenGL.
    Twin,
    /// The driver's true fixed pipeline.
    Fixed,
}

/// The student's choices that decide the picture, apart from the scene.
#[derive(Clone, Debug, Default, PartialEq)]
struct Choices {
    step: usize,
    /// Whether the step itself is drawn by legacy OpenGL.
    reference: bool,
    compare: Option<Side>,
    /// By how much the difference is amplified, if it is shown in place of the two sides.
    difference: Option<u8>,
    overlays: Overlays,
    /// The variable that is painted in place of the colour.
    painted: Option<Pick>,
}

impl Choices {
    /// What draws the step itself, left of any divider.
    fn left(&self) -> Side {
        if self.reference { Side::Twin } else { Side::Core(self.step) }
    }
}

pub(crate) struct Lab {
    pub scene_loader: SceneLoader,
    pub panel: Panel,
    session: Session,
    files: Files,
    /// Why the lesson file or the exercise file could not be read again.
    session_messages: Vec<Diagnostic>,
    step_notes: Vec<Diagnostic>,
    choices: Choices,
    pictures: Pictures,
    /// The probed pixel, from the picture's centre and in picture heights, so that it survives a resize.
    probed: Option<Vec2>,
    /// How far across the picture the divider is, from 0 to 1.
    divider: f32,
    orbiting: bool,
    /// The picture's place in the window, in pixels from the top left.
    corner: (i32, i32),
    size: Option<Size>,
    /// Why the last dropped file was of no use.
    drop_error: Option<Diagnostic>,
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
            scene_loader,
            panel: Panel::default(),
            choices: Choices {
                step: session.first,
                reference,
                compare: session.beside.map(Side::Core),
                ..Choices::default()
            },
            session,
            files,
            session_messages: Vec::new(),
            step_notes: Vec::new(),
            pictures,
            probed: None,
            divider: 0.5,
            orbiting: false,
            corner: (0, 0),
            size: None,
            drop_error: None,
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

    pub fn title(&self) -> String {
        format!("{} - {} - Lentera", self.step().name, self.session.name)
    }

    /// Puts the camera, lights, materials and uniforms back as they were loaded.
    pub fn reset(&mut self) {
        (self.orbiting, self.drop_error) = (false, None);
        self.scene_loader.reset();
    }

    pub fn files_changed(&mut self, changes: Changes) {
        self.pictures.files_changed();
        let affects_session = self.session.is_affected_by(&changes);
        self.scene_loader.files_changed(changes);
        if affects_session {
            self.reload_session();
        }
    }

    /// Takes a file that was dropped on the window.
    pub fn open(&mut self, path: &Path) {
        self.drop_error = None;
        self.scene_loader.drop_failed_changes();
        let is_scene =
            path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml"));
        match (import::kind_of(path), Stage::of_path(path)) {
            _ if is_scene => self.scene_loader.change_overrides(|overrides| {
                (overrides.file, overrides.model) = (Some(path.into()), None)
            }),
            (Some(FileKind::Model), _) => self
                .scene_loader
                .change_overrides(|overrides| overrides.model = Some(path.to_owned().into())),
            (Some(FileKind::Texture), _) => self.scene_loader.change_overrides(|overrides| {
                overrides
                    .textures
                    .splice(..overrides.textures.len().min(1), [path.to_owned().into()]);
            }),
            (None, Some(stage)) => {
                let step = &mut self.session.steps[self.choices.step];
                let (before, is_own_twin) = (step.shaders.clone(), step.legacy == step.shaders);
                *step.shaders.stage_mut(stage) = Some(path.to_owned());
                (step.shaders.submission, step.fault) = (None, None);
                step.legacy =
                    if is_own_twin { step.shaders.clone() } else { ShaderFiles::default() };
                self.pictures.replace_shaders(&before, &step.shaders);
            }
            (None, None) => {
                let help = "drop a scene (.toml), a model (.obj, .gltf, .glb), a picture, or a shader (.vert, .frag)";
                self.drop_error = Some(
                    Diagnostic::error("cannot tell what kind of file this is")
                        .in_file(path)
                        .help(help),
                );
            }
        }
    }

    /// Lets the student's input act, and brings the picture up to date.
    pub fn frame(&mut self, egui: &egui::Context, input: egui::RawInput) -> egui::FullOutput {
        self.orbit_lights();
        let time =
            if self.shader_reads_time() { self.started.elapsed().as_secs_f64() } else { 0.0 };
        // With no input the layout holds, and drawing first lets this frame's panel tell the outcome.
        if input.events.is_empty() && self.panel.fits(input.screen_rect) {
            self.draw(time);
        }
        let mut output = egui.run_ui(input, |ui| panel::show(self, ui));
        let panel_is_behind = self.draw(time);
        if panel_is_behind || self.orbiting || self.shader_reads_time() {
            output
                .viewport_output
                .values_mut()
                .for_each(|viewport| viewport.repaint_delay = std::time::Duration::ZERO);
        }
        let messages: Vec<Diagnostic> = self.messages().cloned().collect();
        self.log.update(&messages);
        output
    }

    /// Draws what is out of date, and says whether anything was.
    fn draw(&mut self, time: f64) -> bool {
        let (Some(world), Some(size)) = (self.scene_loader.world(), self.size) else {
            return false;
        };
        let key = RenderKey {
            choices: self.choices.clone(),
            scene: world.scene.clone(),
            loads: self.scene_loader.loads,
            size,
            time,
        };
        self.pictures.update(key, &self.session.steps, world, self.probed_pixel())
    }

    /// Copies the picture into the window.
    pub fn present(&mut self, window: Size) {
        let height = self.size.map_or(0, |size| size.height as i32);
        self.pictures
            .present((self.corner.0, window.height as i32 - self.corner.1 - height), self.divider);
    }

    fn messages(&self) -> impl Iterator<Item = &Diagnostic> {
        let fault = self.step().fault.iter().flat_map(|error| &error.0);
        let of_session = self.session_messages.iter().chain(fault).chain(&self.step_notes);
        let of_picture = self.scene_loader.messages.iter().chain(&self.pictures.record.messages);
        self.drop_error.iter().chain(of_session).chain(of_picture)
    }

    fn probed_pixel(&self) -> Option<(u32, u32)> {
        let size = self.size.map(|size| Vec2::new(size.width as f32, size.height as f32))?;
        let at = self.probed.filter(|_| self.panel.is_probing())? * size.y + 0.5 * size;
        (at.cmpge(Vec2::ZERO).all() && at.cmplt(size).all()).then_some((at.x as u32, at.y as u32))
    }

    fn shader_reads_time(&self) -> bool {
        self.pictures.record.shader.as_ref().is_some_and(|shader| shader.inputs.uses(Role::Time))
    }

    fn orbit_lights(&mut self) {
        let seconds =
            std::mem::replace(&mut self.last_frame, Instant::now()).elapsed().as_secs_f32();
        if let Some(scene) = self.scene_loader.scene_mut().filter(|_| self.orbiting) {
            let turn = Quat::from_rotation_y(ORBIT_SPEED * seconds.min(0.2));
            scene.lights.iter_mut().for_each(|light| light.turn_about(scene.camera.target, turn));
        }
    }
}
