//! The lab's pictures. They are kept, so that a frame in which only the panel changes is a copy.

use image::RgbImage;

use super::difference::Difference;
use super::{Choices, Side, overlay};
use crate::device::ShaderFiles;
use crate::error::Result;
use crate::files::Files;
use crate::gpu::{Gl, Rect, Size, Target};
use crate::probe::{Probe, Prober};
use crate::render::{Job, Record, Renderer, Step};
use crate::scene::Scene;
use crate::scene::assets::World;

/// All that the pictures depend on, apart from the shaders' text.
#[derive(Clone, PartialEq)]
pub(super) struct RenderKey {
    pub choices: Choices,
    pub scene: Scene,
    pub loads: u64,
    pub size: Size,
    pub time: f64,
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
    pub probe: Option<Result<Probe>>,
    core: Renderer,
    /// Made when it is first wanted.
    legacy: Option<Result<Legacy>>,
    prober: Prober,
    files: Files,
    samples: u32,
    /// Left and right of the divider.
    targets: [Option<Target>; 2],
    drawn: Option<RenderKey>,
    /// The pixel, or lack of one, that `probe` is up to date for.
    probed: Option<Option<(u32, u32)>>,
    has_unshown_save: bool,
}

impl Pictures {
    pub fn new(gl: &Gl, files: Files, samples: u32) -> Result<Self> {
        Ok(Self {
            record: Record::default(),
            difference: None,
            legend: None,
            probe: None,
            core: Renderer::new(gl, files.clone())?,
            legacy: None,
            prober: Prober::default(),
            files,
            samples,
            targets: [None, None],
            drawn: None,
            probed: None,
            has_unshown_save: false,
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

    /// Makes the next update draw, since the steps have changed.
    pub fn invalidate(&mut self) {
        self.drawn = None;
    }

    pub fn files_changed(&mut self) {
        self.core.device.shaders.files_changed();
        if let Some(Ok(legacy)) = &mut self.legacy {
            legacy.renderer.device.shaders.files_changed();
        }
        (self.drawn, self.has_unshown_save) = (None, true);
    }

    /// The program from `old` goes on drawing until `new` compiles.
    pub fn replace_shaders(&mut self, old: &ShaderFiles, new: &ShaderFiles) {
        self.core.device.shaders.use_as_fallback(old, new);
        self.files_changed();
    }

    /// Draws and probes whatever is out of date, and says whether anything was.
    pub fn update(
        &mut self,
        key: RenderKey,
        steps: &[Step],
        world: &World,
        pixel: Option<(u32, u32)>,
    ) -> bool {
        let redraw = self.drawn.as_ref() != Some(&key);
        if !redraw && self.probed == Some(pixel) {
            return false;
        }
        let job = Job { step: &steps[key.choices.step], world, time: key.time };
        if redraw && let Err(error) = self.draw(&key, steps, job) {
            self.record.report(error.0);
        }
        self.probed = None;
        // Compiling a probe takes longer than compiling its shader, so a save is shown first.
        if !(self.has_unshown_save && pixel.is_some()) {
            let on_core = pixel.filter(|_| !key.choices.reference);
            self.probe = on_core.map(|pixel| {
                self.prober.probe(&mut self.core.device, job, &self.record, key.size, pixel)
            });
            self.probed = Some(pixel);
        }
        self.drawn = Some(key);
        true
    }

    fn draw(&mut self, key: &RenderKey, steps: &[Step], job: Job) -> Result {
        let choices = &key.choices;
        (self.difference, self.legend) = (None, None);
        // The left side goes last, since the probe and the overlays read its shadow map.
        let right =
            choices.compare.map(|side| self.draw_side(1, side, steps, job, key.size)).transpose();
        self.record = self.draw_side(0, choices.left(), steps, job, key.size)?;
        match right? {
            Some(right) => self.record.report(right.messages),
            None => self.targets[1] = None,
        }
        let [Some(left), right] = &self.targets else { return Ok(()) };
        self.difference = right.as_ref().map(|right| {
            let gain = choices.difference.unwrap_or(1);
            Difference::of(&left.read(), &right.read(), key.scene.background_pixel(), gain)
        });
        if let Some(difference) = self.difference.as_ref().filter(|_| choices.difference.is_some())
        {
            left.write(&difference.picture);
            self.targets[1] = None;
        } else if !choices.reference && (choices.painted.is_some() || choices.overlays.any()) {
            let device = &mut self.core.device;
            self.legend = choices
                .painted
                .as_ref()
                .map(|pick| self.prober.paint(device, job, &self.record, left, pick));
            overlay::draw(&choices.overlays, &mut self.core, job, &self.record, left)?;
            left.resolve();
        }
        Ok(())
    }

    fn draw_side(
        &mut self,
        slot: usize,
        side: Side,
        steps: &[Step],
        job: Job,
        size: Size,
    ) -> Result<Record> {
        let (gl, samples) = (self.core.device.gl.clone(), self.samples);
        if let Side::Core(index) = side {
            let target = Target::reuse(&mut self.targets[slot], &gl, size, samples)?;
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
        Target::reuse(&mut self.targets[slot], &gl, size, 1)?.write(&picture);
        Ok(record)
    }

    /// The step alone as it was last drawn, with no overlay, painting or comparison.
    pub fn plain(&mut self, steps: &[Step], world: &World) -> Option<Result<RgbImage>> {
        let key = self.drawn.take()?;
        let choices = Choices {
            step: key.choices.step,
            reference: key.choices.reference,
            ..Choices::default()
        };
        let job = Job { step: &steps[choices.step], world, time: key.time };
        let drawn = self.draw(&RenderKey { choices, ..key }, steps, job);
        self.targets[0].as_ref().map(|left| drawn.map(|()| left.read()))
    }

    /// Copies the pictures to the window, at `corner` from its bottom left.
    pub fn present(&mut self, corner: (i32, i32), divider: f32) {
        self.has_unshown_save = false;
        let [Some(left), right] = &self.targets else { return };
        left.show(left.size.into(), corner);
        if let Some(right) = right {
            let cut = (divider * right.size.width as f32).round() as u32;
            let size = Size { width: right.size.width.saturating_sub(cut), ..right.size };
            right.show(Rect { left: cut as i32, bottom: 0, size }, corner);
        }
    }
}
