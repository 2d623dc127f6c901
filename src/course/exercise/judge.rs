//! Draws an attempt in each of an exercise's scenes, and compares the pictures with the target's.

use std::collections::HashMap;
use std::path::PathBuf;
use std::rc::Rc;

use image::{Rgb, RgbImage};

use super::blame::Inquiry;
use super::{Exercise, ExerciseKind, Mismatch, Target, core_only};
use crate::base::command;
use crate::base::error::{Error, Result};
use crate::base::files::Files;
use crate::base::message;
use crate::base::tolerance::Difference;
use crate::gpu::{Gl, Profile, Size};
use crate::render::device::ShaderFiles;
use crate::render::passes::OffscreenRenderer;
use crate::render::probe::Prober;
use crate::scene::assets::{Assets, World};

/// The size of the pictures that are compared.
pub(crate) const SIZE: Size = Size { width: 480, height: 300 };

pub(crate) enum Verdict {
    Solved,
    /// There is no picture to judge: a file is missing or does not compile, or a port is not core.
    Refused(Error),
    Differs(Box<Mismatch>),
}

/// One of an exercise's scenes, with the right picture of it.
pub(super) struct Expected {
    pub world: World,
    pub picture: RgbImage,
    pub background: [u8; 3],
}

/// Judges attempts. It asks for an OpenGL context only when there is something to draw,
/// and draws each target once.
#[derive(Default)]
pub(crate) struct Judge {
    offscreen: Option<OffscreenRenderer>,
    /// By the exercise's file and the scene's index.
    expected: HashMap<(PathBuf, usize), Rc<Expected>>,
    /// Only a judge that explains has one.
    prober: Option<Prober>,
}

impl Judge {
    pub fn on_context(gl: &Gl) -> Result<Self> {
        let offscreen = OffscreenRenderer::on_context(gl, Files::default(), SIZE, 1)?;
        Ok(Self { offscreen: Some(offscreen), ..Self::default() })
    }

    /// A judge that also finds the lines that make a picture wrong. Its verdicts are the same.
    pub fn explaining(self) -> Self {
        Self { prober: Some(Prober::default()), ..self }
    }

    /// An `Err` is no fault of the student's: there is no OpenGL, or the solution does not draw.
    pub fn judge(&mut self, exercise: &Exercise, attempt: &ShaderFiles) -> Result<Verdict> {
        if let Some(missing) = attempt.paths().find(|file| !Files::default().exists(file)) {
            let start = command::tool(&format!("exercise start {}", exercise.name));
            return Ok(Verdict::Refused(Error::in_file(missing, message::AnswerMissing { start })));
        }
        if exercise.kind == ExerciseKind::Port
            && let Err(error) = core_only::check(attempt)
        {
            return Ok(Verdict::Refused(error));
        }
        let verdict = self.compare(exercise, attempt);
        self.offscreen()?.renderer.device.shaders.forget(attempt);
        verdict
    }

    fn compare(&mut self, exercise: &Exercise, attempt: &ShaderFiles) -> Result<Verdict> {
        for index in 0..exercise.scenes.len() {
            let expected = self.expected(exercise, index)?;
            let (offscreen, scene) = (self.offscreen()?, expected.world.scene.clone());
            let step = exercise.attempt_step(attempt.clone(), scene.into());
            let warnings = match offscreen.draw(&step, &expected.world) {
                Ok(record) => record.messages,
                Err(error) => return Ok(Verdict::Refused(error)),
            };
            let (yours, target) = (offscreen.picture(), &expected.picture);
            let difference = Difference::between(&yours, target, expected.background);
            let is_other_driver = matches!(&exercise.target, Target::Pictures { driver }
                if *driver != offscreen.renderer.device.gl.renderer_name());
            let is_near = || {
                let nearest = nearest_in_neighbourhood(&yours, target);
                Difference::between(&yours, &nearest, expected.background).is_negligible()
            };
            let is_same = difference.is_negligible() || (is_other_driver && is_near());
            if !is_same {
                let (scene, target, background) = (index + 1, target.clone(), expected.background);
                let findings = Vec::new();
                let mut mismatch =
                    Mismatch { scene, difference, yours, target, background, warnings, findings };
                if let (Some(offscreen), Some(prober)) = (&mut self.offscreen, &mut self.prober) {
                    let (world, shown) = (&expected.world, &mismatch);
                    let mut inquiry =
                        Inquiry { offscreen, prober, exercise, attempt, world, mismatch: shown };
                    // The verdict stands even if it cannot be explained.
                    mismatch.findings = inquiry.findings().unwrap_or_default();
                }
                return Ok(Verdict::Differs(Box::new(mismatch)));
            }
        }
        Ok(Verdict::Solved)
    }

    pub(super) fn expected(&mut self, exercise: &Exercise, scene: usize) -> Result<Rc<Expected>> {
        let key = (exercise.file.clone(), scene);
        if let Some(expected) = self.expected.get(&key) {
            return Ok(expected.clone());
        }
        let (step, files) = (exercise.target_step(scene)?, Files::default());
        let world = Assets::default().world(&files, step.scene.load(&files)?, &mut Vec::new())?;
        let offscreen = self.offscreen()?;
        offscreen.draw(&step, &world)?;
        let background = world.scene.background_pixel();
        let expected = Rc::new(Expected { world, picture: offscreen.picture(), background });
        self.expected.insert(key, expected.clone());
        Ok(expected)
    }

    pub(super) fn offscreen(&mut self) -> Result<&mut OffscreenRenderer> {
        let offscreen = match self.offscreen.take() {
            Some(offscreen) => offscreen,
            None => OffscreenRenderer::new(Profile::Core, Files::default(), SIZE, 1)?,
        };
        Ok(self.offscreen.insert(offscreen))
    }
}

/// `yours`, with each channel clamped to the range that `target` has within one pixel of it.
/// Two drivers put edges and texels a fraction of a pixel apart, and this allows for that.
fn nearest_in_neighbourhood(yours: &RgbImage, target: &RgbImage) -> RgbImage {
    let (width, height) = target.dimensions();
    RgbImage::from_fn(width, height, |x, y| {
        if yours[(x, y)] == target[(x, y)] {
            return target[(x, y)];
        }
        let (mut low, mut high) = ([u8::MAX; 3], [0; 3]);
        for row in y.saturating_sub(1)..height.min(y + 2) {
            for column in x.saturating_sub(1)..width.min(x + 2) {
                let Rgb(color) = target[(column, row)];
                for channel in 0..3 {
                    low[channel] = low[channel].min(color[channel]);
                    high[channel] = high[channel].max(color[channel]);
                }
            }
        }
        Rgb([0, 1, 2].map(|channel| yours[(x, y)][channel].clamp(low[channel], high[channel])))
    })
}
