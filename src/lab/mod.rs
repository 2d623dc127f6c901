//! The lab: all that a window shows and lets the student change. It knows nothing of winit or
//! of a web page.

#[cfg(target_family = "wasm")]
pub(crate) mod browser;
mod checker;
mod compositor;
mod difference;
mod dropped_shaders;
mod editing;
mod figure;
mod keys;
mod navigation;
mod overlay;
pub(crate) mod panel;
mod pictures;
mod preview;
mod scene_loader;
#[cfg(test)]
mod tests;

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::time::Duration;

use glam::{Quat, Vec2};

pub(crate) use compositor::{Compositor, Fonts};
pub(crate) use keys::{Command, Keys};
pub(crate) use scene_loader::SceneLoader;

use crate::base::error::{Diagnostic, Result};
use crate::base::files::{Changes, Files};
use crate::base::output::Log;
use crate::base::platform::Instant;
use crate::course::lessons::Course;
use crate::course::session::Session;
use crate::gpu::{Gl, Size};
use crate::render::passes::Step;
use crate::render::probe::{Pick, SurfacePoint};
use crate::scene::import::{self, FileKind};
use crate::scene::role::Role;
use checker::Checker;
use overlay::Overlays;
use panel::Panel;
use pictures::{Pictures, ProbeTarget, RenderKey};

/// Radians a second.
const ORBIT_SPEED: f32 = 0.7;

/// The checks that draw again begin when the picture has not changed for this long. So they delay
/// no picture, not even in a quick series of saves.
const REST: Duration = Duration::from_millis(150);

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
    /// Whether the last click was right of the divider.
    probes_right: bool,
}

impl Choices {
    /// What draws the step itself, left of any divider.
    fn left(&self) -> Side {
        if self.reference { Side::Twin } else { Side::Core(self.step) }
    }

    /// Whether a painted variable or an overlay covers the step's own picture.
    fn draws_over(&self) -> bool {
        !self.reference && (self.painted.is_some() || self.overlays.any())
    }

    fn probed_side(&self) -> Side {
        self.compare.filter(|_| self.is_probing_right()).unwrap_or(self.left())
    }

    fn is_probing_right(&self) -> bool {
        self.probes_right && self.compare.is_some() && self.difference.is_none()
    }
}

/// What the student has clicked.
#[derive(Clone, Copy)]
struct Probed {
    /// From the picture's centre and in picture heights, so that it survives a resize.
    at: Vec2,
    /// The point of a surface that was there, once the probe has found it.
    point: Option<SurfacePoint>,
}

/// What the student has asked for that only the window or the page can do.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Request {
    Edit(PathBuf),
    /// To show the chapter's section about a step.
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
    files: Files,
    /// Why the lesson file or the exercise file could not be read again.
    session_messages: Vec<Diagnostic>,
    step_notes: Vec<Diagnostic>,
    choices: Choices,
    pictures: Pictures,
    probed: Option<Probed>,
    checker: Checker,
    /// Whether the course has a lesson before this one, and one after it.
    has_neighbours: [bool; 2],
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
            has_neighbours: [false; 2],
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

    pub fn title(&self) -> String {
        format!("{} - {} - Lentera", self.step().name, self.session.name)
    }

    pub fn course(&self) -> &Course {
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
                (overrides.file, overrides.model) = (Some(path.into()), None)
            }),
            Some(FileKind::Model) => self
                .scene_loader
                .change_overrides(|overrides| overrides.model = Some(path.to_owned().into())),
            Some(FileKind::Texture) => self.scene_loader.change_overrides(|overrides| {
                overrides
                    .textures
                    .splice(..overrides.textures.len().min(1), [path.to_owned().into()]);
            }),
            None => {
                let faults = self.open_shaders(path).err().into_iter().flat_map(|error| error.0);
                self.action_messages.extend(faults);
            }
        }
    }

    /// Lets the student's input act, and brings the picture up to date.
    pub fn frame(&mut self, egui: &egui::Context, input: egui::RawInput) -> egui::FullOutput {
        self.orbit_lights();
        let scene = self.scene_loader.scene_mut();
        let is_moving = scene.is_some_and(|scene| self.keys.move_camera(&mut scene.camera));
        let time =
            if self.shader_reads_time() { self.started.elapsed().as_secs_f64() } else { 0.0 };
        // With no input the layout holds, and drawing first lets this frame's panel tell the outcome.
        if input.events.is_empty() && self.panel.fits(input.screen_rect) {
            self.draw(time);
        }
        let has_checks_left = self.run_checks_at_rest();
        let mut output = egui.run_ui(input, |ui| panel::show(self, ui));
        let panel_is_behind = self.draw(time);
        let delay = match panel_is_behind || is_moving || self.orbiting || self.shader_reads_time()
        {
            true => Duration::ZERO,
            false if has_checks_left || self.pictures.is_unchecked() => REST,
            false => Duration::MAX,
        };
        for viewport in output.viewport_output.values_mut() {
            viewport.repaint_delay = viewport.repaint_delay.min(delay);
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
        let target = self
            .probed_pixel()
            .map(|pixel| ProbeTarget { pixel, point: self.probed.and_then(|probed| probed.point) });
        let (is_redrawn, is_probed) = self.pictures.update(key, &self.session.steps, world, target);
        // A shader that moves by itself never rests, so its time alone does not count as a change.
        if is_redrawn && (time == 0.0 || !self.pictures.is_unchecked()) {
            self.last_change = Instant::now();
        }
        if let (Some(probed), Some(Ok(probe)), true) =
            (&mut self.probed, &self.pictures.probe, is_probed)
        {
            probed.point = probed.point.filter(|_| self.pictures.has_followed).or(probe.point);
            if let Some((x, y)) = probe.pixel {
                let size = Vec2::new(size.width as f32, size.height as f32);
                probed.at = (Vec2::new(x as f32, y as f32) + 0.5 - 0.5 * size) / size.y;
            }
        }
        is_redrawn || is_probed
    }

    /// Explains a blank picture and judges an exercise. Says whether any of that is still to do.
    fn run_checks_at_rest(&mut self) -> bool {
        let attempt = self.session.attempt().filter(|_| self.checker.verdict.is_none());
        let world = self.scene_loader.world().filter(|_| !self.scene_loader.is_loading());
        let Some(world) = world.filter(|_| self.last_change.elapsed() >= REST) else {
            return attempt.is_some() && world.is_some();
        };
        self.pictures.check_for_blank(&self.session.steps, world);
        if let Some(open) = attempt {
            self.checker.check(self.pictures.gl(), open);
            // The judge has put its own shadow map where the probe and the overlays read ours.
            self.pictures.invalidate_shadow_map();
        }
        false
    }

    /// Copies the picture into the window.
    pub fn present(&mut self, window: Size) {
        self.pictures.present(self.bottom_left(window), self.divider);
    }

    /// The picture's corner as OpenGL counts, from the bottom left of the window.
    fn bottom_left(&self, window: Size) -> (i32, i32) {
        let height = self.size.map_or(0, |size| size.height as i32);
        (self.corner.0, window.height as i32 - self.corner.1 - height)
    }

    fn messages(&self) -> impl Iterator<Item = &Diagnostic> {
        let fault = self.step().fault.iter().flat_map(|error| &error.0);
        let of_session = self.session_messages.iter().chain(fault).chain(&self.step_notes);
        let of_picture = self.scene_loader.messages.iter().chain(&self.pictures.record.messages);
        self.action_messages.iter().chain(of_session).chain(of_picture).chain(&self.pictures.blank)
    }

    fn probed_pixel(&self) -> Option<(u32, u32)> {
        let size = self.size.map(|size| Vec2::new(size.width as f32, size.height as f32))?;
        let probed = self.probed.filter(|_| self.panel.is_probing())?;
        let at = probed.at * size.y + 0.5 * size;
        let is_inside = at.cmpge(Vec2::ZERO).all() && at.cmplt(size).all();
        (is_inside || probed.point.is_some()).then_some((at.x as u32, at.y as u32))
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
