//! What a web page needs to know of the lab. `src/host/browser/types.d.ts` has the same types for its script.

use std::path::{Path, PathBuf};

use serde::Serialize;

use super::Lab;
use crate::base::error::{Diagnostic, FINDINGS_PAGE};
use crate::base::files::is_built_in;
use crate::base::message::Language;
use crate::course::exercise::Verdict;

#[derive(Serialize)]
pub(crate) struct State {
    lesson: Option<String>,
    step: String,
    exercise: Option<String>,
    title: String,
    language: &'static str,
    files: Vec<PathBuf>,
    messages: Vec<PlainMessage>,
    verdict: Option<&'static str>,
    panel: bool,
    pub settled: bool,
    probe: Option<serde_json::Value>,
    picture: Area,
    cursor: &'static str,
    field: Option<String>,
}

/// In points, from the top left.
#[derive(Serialize)]
struct Area {
    x: f32,
    y: f32,
    width: f32,
    height: f32,
}

/// A [`Diagnostic`] in the current language.
#[derive(Serialize)]
pub(crate) struct PlainMessage {
    severity: &'static str,
    text: String,
    help: Option<String>,
    file: Option<PathBuf>,
    line: Option<usize>,
    /// In UTF-16 units, as JavaScript counts.
    column: Option<usize>,
    code: Option<&'static str>,
    link: Option<String>,
    further: Vec<Line>,
}

#[derive(Serialize)]
struct Line {
    file: PathBuf,
    line: usize,
}

impl From<&Diagnostic> for PlainMessage {
    fn from(message: &Diagnostic) -> Self {
        let place = message.place.as_ref();
        let before = place.and_then(|place| place.text.get(..place.column?));
        let further = message.places().skip(1);
        Self {
            severity: message.severity.name(),
            text: message.message.to_string(),
            help: message.help.as_ref().map(ToString::to_string),
            file: message.file.clone(),
            line: place.map(|place| place.line),
            column: before.map(|text| text.encode_utf16().count()),
            code: message.code(),
            link: message.code().map(|code| format!("{FINDINGS_PAGE}.html#{code}")),
            further: further.map(|(file, at)| Line { file: file.into(), line: at.line }).collect(),
        }
    }
}

impl Lab {
    /// `scale` is the number of pixels in a point.
    pub fn state(&self, scale: f32, cursor: &'static str, field: Option<String>) -> State {
        let attempt = self.session.attempt();
        let overriding = self.scene_loader.overrides().file.as_deref();
        let scene = overriding.or(self.own_step().scene.file()).filter(|file| !is_built_in(file));
        let files = self.shaders_to_edit().into_iter().chain(scene).map(Path::to_owned);
        let verdict = attempt.map(|open| match self.checker.verdict {
            None => "checking",
            Some(Ok(Verdict::Solved)) if open.exercise.is_handout() => "provisional",
            Some(Ok(Verdict::Solved)) => "solved",
            Some(_) => "unsolved",
        });
        let has_scene = self.scene_loader.world().is_some();
        let awaits_probe = self.probed_pixel().is_some()
            && self.probed.is_some_and(|probed| !self.pictures.has_probed(&probed));
        let is_unfinished =
            self.pictures.is_unchecked() || verdict == Some("checking") || awaits_probe;
        // The checker refuses a port that still has legacy names, though it draws.
        let of_check = match &self.checker.verdict {
            Some(Ok(Verdict::Refused(error))) => &error.0[..],
            Some(Ok(Verdict::Differs(mismatch))) => &mismatch.findings,
            _ => &[],
        };
        let of_check = of_check.iter().filter(|fault| !self.shows(fault));
        let (width, height) = self.size.map_or((0, 0), |size| (size.width, size.height));
        let (left, top) = self.corner;
        let [x, y, width, height] =
            [left, top, width as i32, height as i32].map(|pixels| pixels as f32 / scale);
        State {
            lesson: self.session.lesson.clone(),
            step: self.step().name.clone(),
            exercise: attempt.map(|open| open.exercise.name.clone()),
            title: self.session.title.to_string(),
            language: Language::current().code(),
            files: files.collect(),
            messages: self.messages().chain(of_check).map(Into::into).collect(),
            verdict,
            panel: self.panel.is_shown(),
            settled: !(self.scene_loader.is_loading() || has_scene && is_unfinished),
            probe: self.pictures.probe().and_then(|probe| Some(probe.as_ref().ok()?.to_json())),
            picture: Area { x, y, width, height },
            cursor,
            field,
        }
    }
}
