//! The lab's pictures. They are kept, so that a frame in which only the panel changes is a copy.

use std::rc::Rc;

use image::RgbImage;

use super::difference::Difference;
use super::figure::Figure;
use super::{Choices, Side, overlay};
use crate::base::error::{Diagnostic, Result};
use crate::base::files::Files;
use crate::gpu::{DrawArea, Gl, Rect, Size, Target};
use crate::render::device::ShaderFiles;
use crate::render::passes::{Job, Record, Renderer, Step};
use crate::render::probe::{Probe, Prober, SurfacePoint};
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

/// What to probe: a point of a surface if there is one and the scene still has it, else a pixel.
#[derive(Clone, Copy, Debug)]
pub(super) struct ProbeTarget {
    pub pixel: (u32, u32),
    pub point: Option<SurfacePoint>,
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
    /// Whether `probe` is of the target's point, and not of its pixel.
    pub has_followed: bool,
    pub figure: Option<Figure>,
    /// Why the left side is empty, black or white, if it is.
    pub blank: Option<Diagnostic>,
    /// What `blank` was found for, or `None` if it is out of date.
    checked: Option<RenderKey>,
    right_record: Record,
    core: Renderer,
    /// Made when it is first wanted.
    legacy: Option<Result<Legacy>>,
    prober: Prober,
    files: Files,
    samples: u32,
    /// Left and right of the divider.
    targets: [Option<Target>; 2],
    drawn: Option<RenderKey>,
    /// Whether `probe` is up to date, apart from a new click.
    pub is_probed: bool,
    has_unshown_save: bool,
}

impl Pictures {
    pub fn new(gl: &Gl, files: Files, samples: u32) -> Result<Self> {
        Ok(Self {
            record: Record::default(),
            difference: None,
            legend: None,
            probe: None,
            has_followed: false,
            figure: None,
            blank: None,
            checked: None,
            right_record: Record::default(),
            core: Renderer::new(gl, files.clone())?,
            legacy: None,
            prober: Prober::default(),
            files,
            samples,
            targets: [None, None],
            drawn: None,
            is_probed: false,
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
        (self.drawn, self.checked) = (None, None);
    }

    /// Makes the next update draw, if the picture has a shadow map.
    pub fn invalidate_shadow_map(&mut self) {
        self.drawn.take_if(|_| !self.record.frustums.is_empty());
    }

    /// Makes the next update probe, since the student has clicked.
    pub fn invalidate_probe(&mut self) {
        self.is_probed = false;
    }

    pub fn gl(&self) -> &Gl {
        &self.core.device.gl
    }

    pub fn files_changed(&mut self) {
        self.core.device.shaders.files_changed();
        if let Some(Ok(legacy)) = &mut self.legacy {
            legacy.renderer.device.shaders.files_changed();
        }
        self.invalidate();
        (self.blank, self.has_unshown_save) = (None, true);
    }

    /// The program from `old` goes on drawing until `new` compiles.
    pub fn replace_shaders(&mut self, old: &ShaderFiles, new: &ShaderFiles) {
        self.core.device.shaders.use_as_fallback(old, new);
        self.files_changed();
    }

    /// Draws and probes whatever is out of date. Says whether it drew, and whether it probed.
    pub fn update(
        &mut self,
        key: RenderKey,
        steps: &[Step],
        world: &World,
        target: Option<ProbeTarget>,
    ) -> (bool, bool) {
        let redraw = self.drawn.as_ref() != Some(&key);
        let job = Job { step: &steps[key.choices.step], world, time: key.time };
        if redraw && let Err(error) = self.draw(&key, steps, job) {
            self.record.report(error.0);
        }
        // A click opens the probe's listing, which shrinks the picture. The pixel that is then
        // nearest to the clicked one may have quite other values, as in shadow acne.
        let is_resized = |drawn: &RenderKey| RenderKey { size: key.size, ..drawn.clone() } == key;
        self.is_probed &= target.is_some() && (!redraw || self.drawn.iter().any(is_resized));
        // Compiling a probe takes longer than compiling its shader, so a save is shown first.
        let due = target.filter(|_| !self.is_probed && !self.has_unshown_save);
        if target.is_none() {
            (self.probe, self.figure) = (None, None);
        } else if let Some(target) = due {
            self.update_probe(&key, steps, job, target);
        }
        self.drawn = Some(key);
        (redraw, due.is_some())
    }

    fn update_probe(&mut self, key: &RenderKey, steps: &[Step], job: Job, target: ProbeTarget) {
        (self.probe, self.figure, self.is_probed) = (None, None, true);
        let Side::Core(index) = key.choices.probed_side() else { return };
        let job = Job { step: &steps[index], ..job };
        let record = if key.choices.is_probing_right() { &self.right_record } else { &self.record };
        let (prober, device) = (&mut self.prober, &mut self.core.device);
        let followed =
            target.point.map(|point| prober.follow(device, job, record, key.size, point));
        let followed = followed.and_then(Result::transpose);
        self.has_followed = followed.is_some();
        let probe =
            followed.unwrap_or_else(|| prober.probe(device, job, record, key.size, target.pixel));
        self.figure =
            probe.as_ref().ok().and_then(|probe| Figure::of(probe, job, record, key.size));
        self.probe = Some(probe);
    }

    /// Whether the picture has changed since [`Self::check_for_blank`], other than by time going on.
    pub fn is_unchecked(&self) -> bool {
        let is_same = |drawn: &RenderKey, checked: &RenderKey| {
            (drawn.choices.left(), &drawn.scene, drawn.loads)
                == (checked.choices.left(), &checked.scene, checked.loads)
        };
        self.drawn
            .as_ref()
            .is_some_and(|drawn| !self.checked.as_ref().is_some_and(|it| is_same(drawn, it)))
    }

    pub fn check_for_blank(&mut self, steps: &[Step], world: &World) {
        let Some(key) = self.drawn.clone().filter(|_| self.is_unchecked()) else { return };
        let job = Job { step: &steps[key.choices.step], world, time: key.time };
        let picture = self.uncovered(&key, job);
        let device = &mut self.core.device;
        self.blank =
            picture.and_then(|it| self.prober.explain_blank(device, job, &self.record, &it));
        self.checked = Some(key);
    }

    /// The left side's own picture. It is drawn again if something else covers it in the window.
    fn uncovered(&mut self, key: &RenderKey, job: Job) -> Option<RgbImage> {
        let choices = &key.choices;
        let shows_difference = choices.compare.is_some() && choices.difference.is_some();
        if !shows_difference && !choices.draws_over() {
            return self.targets[0].as_ref().map(Target::read);
        }
        let target = Target::new(self.gl(), key.size, self.samples).ok();
        let target = target.filter(|_| !choices.reference)?;
        self.core.draw(job, &target);
        target.resolve();
        if choices.is_probing_right() {
            self.invalidate_shadow_map();
        }
        Some(target.read())
    }

    fn draw(&mut self, key: &RenderKey, steps: &[Step], job: Job) -> Result {
        let choices = &key.choices;
        (self.difference, self.legend) = (None, None);
        // The left side goes last, since the probe and the overlays read its shadow map.
        let right =
            choices.compare.map(|side| self.draw_side(1, side, steps, job, key)).transpose();
        self.record = self.draw_side(0, choices.left(), steps, job, key)?;
        match right? {
            Some(right) => {
                self.record.report(right.messages.clone());
                self.right_record = right;
            }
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
        } else if choices.draws_over() {
            let device = &mut self.core.device;
            self.legend = choices
                .painted
                .as_ref()
                .map(|pick| self.prober.paint(device, job, &self.record, left, pick));
            overlay::draw(&choices.overlays, &mut self.core, job, &self.record, left)?;
            left.resolve();
        }
        // The probe reads the shadow map that was drawn last.
        if choices.is_probing_right() && !self.right_record.frustums.is_empty() {
            self.draw_side(1, choices.probed_side(), steps, job, key)?;
        }
        Ok(())
    }

    fn draw_side(
        &mut self,
        slot: usize,
        side: Side,
        steps: &[Step],
        job: Job,
        key: &RenderKey,
    ) -> Result<Record> {
        let (gl, size, samples) = (self.core.device.gl.clone(), key.size, self.samples);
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

    /// Whether a save has given `step` a new program that a software renderer must multisample.
    pub fn wants_preview(&mut self, step: &Step, world: &World) -> bool {
        let is_slow = || self.samples > 1 && self.gl().renderer_name().contains("llvmpipe");
        let Some(old) = self.record.shader.as_ref().filter(|_| self.has_unshown_save && is_slow())
        else {
            return false;
        };
        // Loops that need a test would get it twice.
        let new = self.core.device.shaders.get(&step.shaders, world);
        new.is_ok_and(|(new, _)| !Rc::ptr_eq(old, &new) && new.loop_guard.is_none())
    }

    /// Draws straight into `area` of the window, and keeps nothing.
    pub fn preview(&mut self, job: Job, area: Rect) {
        let gl = self.gl().clone();
        self.core.preview(job, DrawArea::in_window(&gl, area));
    }

    /// After this the probe may run, since it no longer delays a saved shader's picture.
    pub fn mark_shown(&mut self) {
        self.has_unshown_save = false;
    }

    /// Copies the pictures to the window, at `corner` from its bottom left.
    pub fn present(&mut self, corner: (i32, i32), divider: f32) {
        self.mark_shown();
        let [Some(left), right] = &self.targets else { return };
        left.show(left.size.into(), corner);
        if let Some(right) = right {
            let cut = (divider * right.size.width as f32).round() as u32;
            let size = Size { width: right.size.width.saturating_sub(cut), ..right.size };
            right.show(Rect { left: cut as i32, bottom: 0, size }, corner);
        }
    }
}
