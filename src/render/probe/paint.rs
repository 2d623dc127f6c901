//! Shows one variable over the whole picture.
//!
//! The scene is drawn into floats first, since the colours depend on the range of all the values.

use std::path::Path;

use super::Pick;
use super::programs::{Cache, Choice, Programs};
use super::range::Survey;
use crate::base::error::{Diagnostic, Error, Result};
use crate::base::message::{self, Message, text};
use crate::glsl::Stage;
use crate::glsl::probe::Site;
use crate::glsl::probe::paint::{INFINITE, NAN, ORDINARY, UNREACHED};
use crate::glsl::source::Source;
use crate::gpu::{FloatTarget, Gl, LinkedProgram, Primitives, Size, Target};
use crate::render::device::Device;
use crate::render::passes::{Job, Record};

/// Three vertices that cover the whole picture.
const COVER: &str = "#version 330 core
void main() { gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1); }";

pub(super) struct Painter {
    values: FloatTarget,
    colors: LinkedProgram,
}

impl Painter {
    pub fn new(gl: &Gl, size: Size) -> Result<Self> {
        let fragment = format!(
            "#version 330 core
const float ORDINARY = {ORDINARY:?}, UNREACHED = {UNREACHED:?}, NAN = {NAN:?}, INFINITE = {INFINITE:?};
{}",
            include_str!("paint.frag")
        );
        let [vertex, fragment] =
            [COVER, &fragment].map(|text| Source::from_text(Path::new("paint"), text));
        let colors =
            LinkedProgram::link(gl, &[(Stage::Vertex, &vertex), (Stage::Fragment, &fragment)])?;
        Ok(Self { values: FloatTarget::new(gl, size)?, colors })
    }

    pub fn paint(
        &mut self,
        device: &mut Device,
        cache: &mut Cache,
        job: Job,
        record: &Record,
        target: &Target,
        pick: &Pick,
    ) -> Result<String> {
        let batches = record.batches.iter().map(|batch| cache.of(&device.gl, &batch.shader));
        let programs: Vec<Programs> = batches.collect::<Result<_>>()?;
        let (owner, choice, site) = find(&programs, pick)?;
        let owner = &record.batches[owner].shader;

        if self.values.size != target.size {
            self.values = FloatTarget::new(&device.gl, target.size)?;
        }
        self.values.start();
        let nothing = Choice { stage: Stage::Fragment, sites: Vec::new() };
        for (batch, programs) in record.batches.iter().zip(&programs) {
            let is_owner = std::rc::Rc::ptr_eq(&batch.shader, owner);
            let painter = programs.painter(if is_owner { &choice } else { &nothing })?;
            painter.set("turn", &[pick.turn().map_or(-1.0, f64::from)]);
            let pass = job.camera_pass(target.size, &batch.values);
            device.draw(&painter.shader, &pass, &batch.objects, Primitives::ALL)?;
        }
        let channels = site.chunks[0].size().min(3);
        let survey = Survey::of(&self.values.read(), channels);
        let range = survey.range();

        target.bind();
        device.gl.clear(job.world.scene.background.with_w(1.0));
        self.colors.bind();
        self.values.texture.bind(0);
        self.colors.set_named("low", &[range.low]);
        self.colors.set_named("high", &[range.high]);
        self.colors.set_named("isScalar", &[(channels == 1).into()]);
        self.colors.set_named("channels", &[0, 1, 2].map(|channel| (channel < channels).into()));
        device.gl.draw_bare_triangle()?;
        Ok(legend(pick, site, choice.sites.len() == 1, &survey))
    }
}

/// The first batch whose shader has the variable, with its sites there and the last of them.
fn find<'a>(programs: &'a [Programs], pick: &Pick) -> Result<(usize, Choice, &'a Site)> {
    let mut sites = Vec::new();
    for (index, programs) in programs.iter().enumerate() {
        if let Some(choice) = pick.find(programs)? {
            let site = &programs.marked(choice.stage)?[choice.sites[choice.sites.len() - 1]];
            return Ok((index, choice, site));
        }
        let stages = [Stage::Fragment, Stage::Vertex].map(|stage| programs.marked(stage));
        sites.extend(stages.into_iter().flatten().flat_map(|marked| &marked.sites));
    }
    let name = &pick.name;
    let mut lines: Vec<usize> =
        sites.iter().filter(|site| site.name == *name).map(|site| site.origin.line).collect();
    lines.sort_unstable();
    lines.dedup();
    Err(match (pick.turn(), pick.line()) {
        (Some(_), _) => Error::new(message::PaintLineGone { name }),
        (_, Some(line)) if !lines.is_empty() => {
            let lines: Vec<String> = lines.iter().map(usize::to_string).collect();
            Error::new(message::PaintNotOnLine {
                name,
                line,
                count: lines.len(),
                lines: lines.join(", "),
            })
        }
        _ => Diagnostic::error(message::PaintUnknownVariable { name })
            .suggest(name, sites.iter().map(|site| site.name.as_str()))
            .into(),
    })
}

fn legend(pick: &Pick, site: &Site, is_one_site: bool, survey: &Survey) -> String {
    let (name, line) = (&pick.name, site.origin.line);
    let subject: Message = match pick.turn() {
        Some(turn @ 1..) => message::LegendOnTurn { name, line, turn: turn + 1 }.into(),
        _ if is_one_site || pick.line().is_some() => message::LegendOnLine { name, line }.into(),
        _ => Message::Verbatim(name.clone()),
    };
    let range = survey.range();
    let (low, high) = (spelled(range.low), spelled(range.high));
    let is_longer = site.chunks.len() > 1 || site.chunks[0].size() > 3;
    let scale = match (site.chunks[0].size(), is_longer) {
        (1, _) => text(message::LegendGrey { low, high }),
        (2, _) => text(message::LegendRedGreen { low, high }),
        (_, false) => text(message::LegendColors { low, high }),
        (_, true) => text(message::LegendFirstThree { low, high }),
    };
    let has = |mark: f32| survey.has_mark[mark as usize];
    let clauses = [
        survey.extremes.map(|_| scale),
        survey.outlier().map(|far| text(message::LegendOutlier { value: format!("{far:.1e}") })),
        has(NAN).then(|| text(message::LegendNan)),
        has(INFINITE).then(|| text(message::LegendInfinite)),
        has(UNREACHED).then(|| text(message::LegendUnreached)),
    ];
    match clauses.into_iter().flatten().collect::<Vec<_>>().join("; ") {
        clauses if clauses.is_empty() => text(message::LegendEmpty { subject }),
        clauses => text(message::Legend { subject, clauses }),
    }
}

fn spelled(number: f64) -> String {
    match number as f32 {
        0.0 => "0".into(),
        number if (1e-4..1e7).contains(&number.abs()) => number.to_string(),
        number => format!("{number:e}"),
    }
}
