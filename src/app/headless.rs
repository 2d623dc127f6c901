//! Drawing with no window: screenshots, the probe's JSON and `--bench`.

use std::path::Path;
use std::sync::mpsc::channel;

use image::RgbImage;

use super::output::{self, Log};
use super::{Flags, Recipe, Show, bench, watch};
use crate::error::{Diagnostic, Error, Result};
use crate::files::Files;
use crate::gpu::{Display, Gl, Profile, Size, Target};
use crate::probe::Prober;
use crate::render::{Job, Record, Renderer, Step};
use crate::scene::assets::{Assets, World};

/// A renderer with a picture of its own to draw into.
pub(crate) struct Studio {
    pub renderer: Renderer,
    pub target: Target,
}

impl Studio {
    pub fn new(profile: Profile, files: Files, size: Size, samples: u32) -> Result<Self> {
        let gl = Display::offscreen(profile)?;
        let target = Target::new(&gl, size, samples_on(&gl, samples))?;
        Ok(Self { renderer: Renderer::new(&gl, files)?, target })
    }

    fn for_flags(flags: &Flags, files: Files, default_samples: u32) -> Result<Self> {
        let profile = if flags.reference { Profile::Compatibility } else { Profile::Core };
        Self::new(profile, files, flags.size, flags.samples.unwrap_or(default_samples))
    }

    /// Draws the moment at which time is 0. Fails if a shader is broken, even if an older one drew.
    pub fn draw(&mut self, step: &Step, world: &World) -> Result<Record> {
        let record = self.renderer.draw(Job { step, world, time: 0.0 }, &self.target);
        self.target.resolve();
        record.verdict()?;
        Ok(record)
    }

    pub fn picture(&self) -> RgbImage {
        self.target.read()
    }
}

/// As many of the `wanted` samples as the driver has.
pub(super) fn samples_on(gl: &Gl, wanted: u32) -> u32 {
    let most = gl.max_samples().max(1);
    if wanted > most {
        output::tell(Diagnostic::warning(format!(
            "this driver has at most {most} samples a pixel, not {wanted}"
        )));
    }
    wanted.clamp(1, most)
}

pub(super) fn run(step: &Step, flags: &Flags) -> Result {
    if let Some(path) = flags.screenshot.as_ref().filter(|_| flags.watch) {
        return keep_writing(step, flags, path);
    }
    let (mut studio, world, assets, record) = draw_once(step, flags, 1)?;
    let (job, mut prober) = (Job { step, world: &world, time: 0.0 }, Prober::default());
    let device = &mut studio.renderer.device;
    if let Some(pixel) = flags.probe {
        output::print(prober.probe(device, job, &record, flags.size, pixel)?.to_json());
    }
    if let Some(variable) = &flags.paint {
        let legend = prober.paint(device, job, &record, &studio.target, variable)?;
        studio.target.resolve();
        output::tell(Diagnostic::note(legend));
    }
    if let Some(path) = &flags.screenshot {
        write_screenshot(path, &studio, &assets)?;
    }
    if let Some(frames) = flags.bench {
        output::print(bench::run(&mut studio, job, &record, frames)?);
    }
    Ok(())
}

/// With no display, the picture goes to a new file in the current folder.
pub(super) fn in_place_of_window(show: &Show, flags: &Flags) -> Result {
    let step = &show.steps[show.first];
    output::tell(Diagnostic::note(
        "there is no display to open a window on, so the picture goes to a file",
    ));
    let png = output::png(&draw_once(step, flags, 4)?.0.picture())?;
    let is_free =
        |path: &Path| output::is_unused(path) || std::fs::read(path).is_ok_and(|old| old == png);
    let path = output::free_name(&format!("{}-{}", show.name, step.name), "png", is_free);
    output::replace(&path, &png)?;
    output::print(format!("wrote {}", path.display()));
    Ok(())
}

fn draw_once(
    step: &Step,
    flags: &Flags,
    default_samples: u32,
) -> Result<(Studio, World, Assets, Record)> {
    let (files, mut assets, mut warnings) = (Files::default(), Assets::default(), Vec::new());
    let world = Recipe::from(flags).load(&step.scene, &files, &mut assets, &mut warnings)?;
    let mut studio = Studio::for_flags(flags, files, default_samples)?;
    let record = studio.draw(step, &world)?;
    warnings.iter().chain(&record.messages).for_each(output::tell);
    Ok((studio, world, assets, record))
}

fn write_screenshot(path: &Path, studio: &Studio, assets: &Assets) -> Result {
    let real = path.canonicalize().ok();
    if real.is_some() && assets.files().any(|input| input.canonicalize().ok() == real) {
        return Err(Error::in_file(
            path,
            "the scene reads this file, so a screenshot will not replace it",
        ));
    }
    output::write_png(path, &studio.picture())
}

/// Runs until it is interrupted. While a file is broken, the last good screenshot stays.
fn keep_writing(step: &Step, flags: &Flags, path: &Path) -> Result {
    let (sender, saves) = channel();
    let files = watch::watch(move |changes| drop(sender.send(changes)));
    let mut studio = Studio::for_flags(flags, files.clone(), 1)?;
    let (recipe, mut assets, mut log) = (Recipe::from(flags), Assets::default(), Log::default());
    loop {
        let mut messages = Vec::new();
        let world = recipe.load(&step.scene, &files, &mut assets, &mut messages);
        match world.and_then(|world| studio.draw(step, &world)) {
            Ok(record) => {
                write_screenshot(path, &studio, &assets)?;
                output::print(format!("wrote {}", path.display()));
                messages.extend(record.messages);
            }
            Err(error) => messages.extend(error.0),
        }
        log.update(&messages);
        let Ok(first) = saves.recv() else { return Ok(()) };
        for changes in std::iter::once(first).chain(saves.try_iter()) {
            assets.forget(&changes);
        }
        studio.renderer.device.shaders.files_changed();
    }
}
