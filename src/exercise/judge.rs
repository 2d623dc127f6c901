//! Draws an attempt and the solution in each of an exercise's scenes, and compares the pictures.

use image::RgbImage;

use super::{Exercise, Kind, core_only};
use crate::app::Studio;
use crate::error::{Diagnostic, Error, Result};
use crate::files::Files;
use crate::gpu::{Profile, Size};
use crate::render::ShaderFiles;
use crate::scene::assets::Assets;
use crate::tolerance::Difference;

/// Of the pictures that are compared.
pub(crate) const SIZE: Size = Size { width: 480, height: 300 };

pub(crate) enum Verdict {
    Solved,
    /// There is no picture to judge: a file is missing or does not compile, or a port is not core.
    Refused(Error),
    Differs(Box<Mismatch>),
}

/// The first scene in which the attempt is wrong.
pub(crate) struct Mismatch {
    /// Counted from 1.
    pub scene: usize,
    pub difference: Difference,
    pub yours: RgbImage,
    pub target: RgbImage,
    /// About the attempt's shaders, such as a uniform that nothing sets.
    pub warnings: Vec<Diagnostic>,
}

/// Asks for an OpenGL context only when there is something to draw.
#[derive(Default)]
pub(crate) struct Judge {
    studio: Option<Studio>,
}

impl Judge {
    /// An `Err` is no fault of the student's: there is no OpenGL, or the solution does not draw.
    pub fn judge(&mut self, exercise: &Exercise, attempt: &ShaderFiles) -> Result<Verdict> {
        if let Some(missing) = attempt.paths().find(|file| !file.exists()) {
            let start = crate::course::tool(&format!("exercise start {}", exercise.name));
            let fault = Error::in_file(missing, "no such file");
            return Ok(Verdict::Refused(fault.help(format!("`{start}` writes what is missing"))));
        }
        if exercise.kind == Kind::Port
            && let Err(error) = core_only::check(attempt)
        {
            return Ok(Verdict::Refused(error));
        }
        let (studio, mut assets) = (self.studio()?, Assets::default());
        for (number, scene) in (1..).zip(exercise.scenes()?) {
            let [yours, target] = exercise.steps(attempt.clone(), &scene);
            let background = scene.background_pixel();
            let world = assets.world(&Files::default(), scene, &mut Vec::new())?;
            let warnings = match studio.draw(&yours, &world) {
                Ok(record) => record.messages,
                Err(error) => return Ok(Verdict::Refused(error)),
            };
            let yours = studio.picture();
            studio.draw(&target, &world)?;
            let target = studio.picture();
            if yours.as_raw() == target.as_raw() {
                continue;
            }
            let difference = Difference::between(&yours, &target, background);
            if !difference.is_negligible() {
                let mismatch = Mismatch { scene: number, difference, yours, target, warnings };
                return Ok(Verdict::Differs(Box::new(mismatch)));
            }
        }
        Ok(Verdict::Solved)
    }

    fn studio(&mut self) -> Result<&mut Studio> {
        let studio = match self.studio.take() {
            Some(studio) => studio,
            None => Studio::new(Profile::Core, Files::default(), SIZE, 1)?,
        };
        Ok(self.studio.insert(studio))
    }
}
