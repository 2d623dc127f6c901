//! Drawing with no window: screenshots, the probe's JSON and `--bench`.

use std::path::Path;
use std::sync::mpsc::channel;

use super::{Flags, bench, watch};
use crate::base::error::{Diagnostic, Error, Result};
use crate::base::files::{Changes, Files};
use crate::base::message::{self, Message};
use crate::base::output::{self, Log};
use crate::course::session::Session;
use crate::gpu::Profile;
use crate::lab::WINDOW_SAMPLES;
use crate::render::passes::{Job, OffscreenRenderer, Record};
use crate::render::probe::Prober;
use crate::scene::assets::{Assets, World};

/// A picture, and all that it was drawn from.
struct Drawn {
    offscreen: OffscreenRenderer,
    world: World,
    assets: Assets,
    record: Record,
}

fn renderer_for(flags: &Flags, files: Files, default_samples: u32) -> Result<OffscreenRenderer> {
    let profile = if flags.reference { Profile::Compatibility } else { Profile::Core };
    OffscreenRenderer::new(profile, files, flags.size, flags.samples.unwrap_or(default_samples))
}

pub(super) fn run(session: Session, flags: &Flags) -> Result {
    if let Some(path) = flags.screenshot.as_ref().filter(|_| flags.watch) {
        return keep_writing(session, flags, path);
    }
    let step = &session.steps[session.result];
    let Drawn { mut offscreen, world, assets, record } = draw_once(&session, flags, 1)?;
    let (job, mut prober) = (Job { step, world: &world, time: 0.0 }, Prober::default());
    let device = &mut offscreen.renderer.device;
    if let Some(pixel) = flags.probe {
        output::print(prober.probe(device, job, &record, flags.size, pixel)?.to_json());
    }
    if let Some(variable) = &flags.paint {
        let legend = prober.paint(device, job, &record, &offscreen.target, variable)?;
        offscreen.target.resolve();
        output::tell(Diagnostic::note(Message::Verbatim(legend)));
    }
    if let Some(path) = &flags.screenshot {
        write_screenshot(path, &offscreen, &assets)?;
    }
    if flags.paint.is_none() {
        explain_blank(&mut offscreen, job, &record).into_iter().for_each(output::tell);
    }
    record.findings().iter().for_each(output::tell);
    if let Some(frames) = flags.bench {
        output::print(bench::run(&mut offscreen, job, &record, frames)?);
    }
    Ok(())
}

/// With no display, the picture goes to a new file in the current folder.
pub(super) fn in_place_of_window(session: &Session, flags: &Flags) -> Result {
    let step = &session.steps[session.result];
    output::tell(Diagnostic::note(message::NoDisplayPictureToFile));
    let Drawn { mut offscreen, world, record, .. } = draw_once(session, flags, WINDOW_SAMPLES)?;
    let png = output::png(&offscreen.picture())?;
    let is_free =
        |path: &Path| output::is_unused(path) || std::fs::read(path).is_ok_and(|old| old == png);
    let path = output::free_name(&format!("{}-{}", session.name, step.name), "png", is_free);
    output::replace(&path, &png)?;
    output::print_written(&path);
    let job = Job { step, world: &world, time: 0.0 };
    explain_blank(&mut offscreen, job, &record).into_iter().for_each(output::tell);
    record.findings().iter().for_each(output::tell);
    Ok(())
}

/// Call it after the picture has been written, so that it delays nothing.
fn explain_blank(
    offscreen: &mut OffscreenRenderer,
    job: Job,
    record: &Record,
) -> Option<Diagnostic> {
    let picture = offscreen.picture();
    Prober::default().explain_blank(&mut offscreen.renderer.device, job, record, &picture)
}

fn draw_once(session: &Session, flags: &Flags, default_samples: u32) -> Result<Drawn> {
    let step = &session.steps[session.result];
    step.check()?;
    let (files, mut assets, mut warnings) = (Files::default(), Assets::default(), Vec::new());
    let world = flags.overrides().load(&step.scene, &files, &mut assets, &mut warnings)?;
    let mut offscreen = renderer_for(flags, files, default_samples)?;
    let record = offscreen.draw(step, &world)?;
    // These come after the draw, so that its error would be the first thing that the user reads.
    session.notes(step, flags.reference).for_each(output::tell);
    warnings.iter().chain(&record.messages).for_each(output::tell);
    Ok(Drawn { offscreen, world, assets, record })
}

fn write_screenshot(path: &Path, offscreen: &OffscreenRenderer, assets: &Assets) -> Result {
    let real = path.canonicalize().ok();
    if real.is_some() && assets.files().any(|input| input.canonicalize().ok() == real) {
        return Err(Error::in_file(path, message::ScreenshotIsInput));
    }
    output::write_png(path, &offscreen.picture())
}

/// Runs until it is interrupted. While a file is broken, the last good screenshot stays.
fn keep_writing(mut session: Session, flags: &Flags, path: &Path) -> Result {
    let (sender, saves) = channel::<Changes>();
    let files = watch::Watcher::start(move |changes| drop(sender.send(changes)))?.files();
    let mut offscreen = renderer_for(flags, files.clone(), 1)?;
    let (overrides, mut assets, mut log) = (flags.overrides(), Assets::default(), Log::default());
    let name = session.steps[session.result].name.clone();
    loop {
        let mut messages = Vec::new();
        let drawn = session.reloaded(&files).and_then(|reloaded| {
            session = reloaded;
            let step = &session.steps[session.step_named(&name)?];
            step.check()?;
            messages.extend(session.notes(step, flags.reference));
            let world = overrides.load(&step.scene, &files, &mut assets, &mut messages)?;
            Ok((offscreen.draw(step, &world)?, step.clone(), world))
        });
        match drawn {
            Ok((record, step, world)) => {
                write_screenshot(path, &offscreen, &assets)?;
                output::print_written(path);
                output::printed()?;
                let job = Job { step: &step, world: &world, time: 0.0 };
                let blank = explain_blank(&mut offscreen, job, &record);
                messages
                    .extend(record.messages.iter().chain(&blank).chain(record.findings()).cloned());
            }
            Err(error) => messages.extend(error.0),
        }
        log.update(&messages);
        let Ok(first) = saves.recv() else { return Ok(()) };
        for changes in std::iter::once(first).chain(saves.try_iter()) {
            assets.forget(&changes);
        }
        offscreen.renderer.device.shaders.files_changed();
    }
}
