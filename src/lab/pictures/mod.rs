//! The lab's pictures, the probe's result and the explanation of a blank picture.
//!
//! Each is kept with the inputs that it was made from, and is made again when they differ. So a
//! frame in which only the panel changes is a copy.

mod blank;
mod probe;

use image::RgbImage;

use super::difference::Difference;
use super::overlay::OverlayPrograms;
use super::{Choices, Side, overlay};
use crate::base::error::Result;
use crate::base::files::Files;
use crate::base::message::Language;
use crate::gpu::{Gl, Rect, Size, Target};
use crate::render::device::ShaderFiles;
use crate::render::passes::{Job, Record, Renderer, Step};
use crate::render::probe::Prober;
use crate::scene::Scene;
use crate::scene::assets::World;
use blank::BlankCheck;
use probe::KeptProbe;
pub(super) use probe::Probed;

/// All that the pictures depend on.
#[derive(Clone, PartialEq)]
pub(super) struct RenderKey {
    pub choices: Choices,
    pub scene: Scene,
    pub revision: Revision,
    pub size: Size,
    pub time: f64,
}

/// Stands for the inputs that are too large to compare: shaders, steps, meshes and textures.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Revision {
    pub saves: u64,
    pub session_loads: u64,
    pub scene_loads: u64,
    /// A legend and some messages are put into words when the picture is drawn.
    pub language: Language,
}

impl RenderKey {
    fn job<'a>(&self, steps: &'a [Step], world: &'a World) -> Job<'a> {
        Job { step: &steps[self.choices.step], world, time: self.time }
    }
}

/// The part of the picture on one side of the divider.
#[derive(Clone, Copy)]
enum Half {
    Left,
    Right,
}

/// The driver's legacy OpenGL. It is another context, so its pictures come over through memory.
pub(super) struct Legacy {
    renderer: Renderer,
    target: Option<Target>,
}

pub(super) struct Pictures {
    /// Of the left side, with the right side's messages too.
    pub record: Record,
    pub difference: Option<Difference>,
    /// What the painted variable's colours mean, or why it cannot be painted.
    pub legend: Option<Result<String>>,
    /// How many times a file has been saved or a shader dropped on the window.
    pub saves: u64,
    /// What `saves` was for the picture that is in the window.
    shown_saves: u64,
    /// What `left` and `right` were drawn from.
    drawn: Option<RenderKey>,
    left: Option<Target>,
    right: Option<Target>,
    right_record: Record,
    probe: Option<KeptProbe>,
    blank_check: Option<BlankCheck>,
    pub core: Renderer,
    /// Made when it is first wanted.
    legacy: Option<Result<Legacy>>,
    prober: Prober,
    files: Files,
    pub samples: u32,
}

impl Pictures {
    pub fn new(gl: &Gl, files: Files, samples: u32) -> Result<Self> {
        Ok(Self {
            record: Record::default(),
            difference: None,
            legend: None,
            saves: 0,
            shown_saves: 0,
            drawn: None,
            left: None,
            right: None,
            right_record: Record::default(),
            probe: None,
            blank_check: None,
            core: Renderer::new(gl, files.clone())?,
            legacy: None,
            prober: Prober::default(),
            files,
            samples,
        })
    }

    /// Fails where the driver has no compatibility context.
    pub fn legacy(&mut self) -> Result<&mut Legacy> {
        let start = || {
            let renderer =
                Renderer::new(&self.core.device.gl.compatibility()?, self.files.clone())?;
            Ok(Legacy { renderer, target: None })
        };
        self.legacy.get_or_insert_with(start).as_mut().map_err(|error| error.clone())
    }

    pub fn gl(&self) -> &Gl {
        &self.core.device.gl
    }

    pub fn files_changed(&mut self) {
        self.core.device.shaders.files_changed();
        if let Some(Ok(legacy)) = &mut self.legacy {
            legacy.renderer.device.shaders.files_changed();
        }
        self.saves += 1;
    }

    /// The program from `old` goes on drawing until `new` compiles.
    pub fn replace_shaders(&mut self, old: &ShaderFiles, new: &ShaderFiles) {
        self.core.device.shaders.use_as_fallback(old, new);
        self.files_changed();
    }

    /// The time that the pictures show.
    pub fn time(&self) -> f64 {
        self.drawn.as_ref().map_or(0.0, |drawn| drawn.time)
    }

    /// Draws the pictures, unless they were drawn from the same `key`. Says whether it drew.
    pub fn update(&mut self, key: RenderKey, steps: &[Step], world: &World) -> bool {
        if self.drawn.as_ref() == Some(&key) {
            return false;
        }
        if let Err(error) = self.draw(&key, steps, world) {
            self.record.report(error.0);
        }
        self.drawn = Some(key);
        true
    }

    /// The step alone, with no overlay, painting or comparison.
    pub fn plain(
        &mut self,
        key: RenderKey,
        steps: &[Step],
        world: &World,
    ) -> Option<Result<RgbImage>> {
        let Choices { step, reference, .. } = key.choices;
        let key = RenderKey { choices: Choices { step, reference, ..Choices::default() }, ..key };
        let outcome = self.draw(&key, steps, world);
        self.drawn = Some(key);
        self.left.as_ref().map(|left| outcome.map(|()| left.read()))
    }

    fn draw(&mut self, key: &RenderKey, steps: &[Step], world: &World) -> Result {
        let (choices, job) = (&key.choices, key.job(steps, world));
        (self.difference, self.legend) = (None, None);
        // The left side goes last, since the probe and the overlays read its shadow map.
        let right =
            choices.compare.map(|side| self.draw_side(Half::Right, side, steps, job, key.size));
        self.record = self.draw_side(Half::Left, choices.left(), steps, job, key.size)?;
        match right.transpose()? {
            Some(right) => {
                self.record.report(right.messages.clone());
                self.right_record = right;
            }
            None => self.right = None,
        }
        let Some(left) = &self.left else { return Ok(()) };
        self.difference = self.right.as_ref().map(|right| {
            let gain = choices.difference.unwrap_or(1);
            Difference::of(&left.read(), &right.read(), key.scene.background_pixel(), gain)
        });
        if choices.shows_difference()
            && let Some(difference) = &self.difference
        {
            left.write(&difference.picture);
            self.right = None;
        } else if choices.draws_over() {
            let device = &mut self.core.device;
            if let Some(variable) = &choices.painted {
                self.legend = Some(self.prober.paint(device, job, &self.record, left, variable));
            }
            let programs = OverlayPrograms::load(&choices.overlays, &mut device.shaders, world)?;
            overlay::draw(&choices.overlays, &programs, device, job, &self.record, left)?;
            left.resolve();
        }
        self.restore_right_shadow_map(key, steps, job)
    }

    /// The probe reads the shadow map that was drawn last. If it is on the right side, that side
    /// must be drawn again after the left.
    fn restore_right_shadow_map(&mut self, key: &RenderKey, steps: &[Step], job: Job) -> Result {
        if key.choices.is_probing_right() && !self.right_record.frustums.is_empty() {
            self.draw_side(Half::Right, key.choices.probed_side(), steps, job, key.size)?;
        }
        Ok(())
    }

    fn draw_side(
        &mut self,
        half: Half,
        side: Side,
        steps: &[Step],
        job: Job,
        size: Size,
    ) -> Result<Record> {
        let (gl, samples) = (self.gl().clone(), self.samples);
        if let Side::Core(index) = side {
            let slot = half.choose(&mut self.left, &mut self.right);
            let target = Target::reuse(slot, &gl, size, samples)?;
            let record = self.core.draw(Job { step: &steps[index], ..job }, target);
            target.resolve();
            return Ok(record);
        }
        let fixed = (side == Side::Fixed)
            .then(|| Step { legacy: ShaderFiles::default(), ..job.step.clone() });
        let Legacy { renderer, target } = self.legacy()?;
        let target = Target::reuse(target, &renderer.device.gl, size, samples)?;
        let record = renderer.draw(Job { step: fixed.as_ref().unwrap_or(job.step), ..job }, target);
        target.resolve();
        let picture = target.read();
        Target::reuse(half.choose(&mut self.left, &mut self.right), &gl, size, 1)?.write(&picture);
        Ok(record)
    }

    /// Whether the window still shows a picture from before the last save.
    pub fn has_unshown_save(&self) -> bool {
        self.shown_saves != self.saves
    }

    pub fn mark_shown(&mut self) {
        self.shown_saves = self.saves;
    }

    /// Copies the pictures to the window, at `corner` from its bottom left.
    pub fn present(&mut self, corner: (i32, i32), divider: f32) {
        self.mark_shown();
        let Some(left) = &self.left else { return };
        left.show(left.size.into(), corner);
        if let Some(right) = &self.right {
            let cut = (divider * right.size.width as f32).round() as u32;
            let size = Size { width: right.size.width.saturating_sub(cut), ..right.size };
            right.show(Rect { left: cut as i32, bottom: 0, size }, corner);
        }
    }
}

impl Half {
    fn choose<T>(self, left: T, right: T) -> T {
        match self {
            Self::Left => left,
            Self::Right => right,
        }
    }
}
