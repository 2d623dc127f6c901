//! Rewrites a core shader so that it reports the values it works out.
//!
//! A [`Site`] is a place where a value can be seen: a declaration, an assignment, a `return`.
//! [`Marked::new`] finds them all, and puts the name of a macro into the text at each:
//!
//! ```glsl
//! float NdotL = dot(N, L); FF_PROBE_7;
//! if ((ff_probe_t1 = ++count, FF_PROBE_8, ff_probe_t1) > 3) …
//! ```
//!
//! A harness then defines those macros and calls the user's `main` from a new one. That of
//! [`trace`] reports every site, and that of [`paint`] keeps the value of a chosen few.

mod expressions;
mod interface;
mod layout;
mod marker;
pub(crate) mod paint;
mod statements;
pub(crate) mod trace;

use std::ops::Index;

use super::Stage;
use super::front::tokens::DirectiveKind;
use super::front::{self, Fault};
use super::source::{Origin, Source};
use super::translate::CorePair;
use crate::base::error::{Error, Result};
use crate::base::message;
pub(crate) use layout::Chunk;
use marker::Marker;

/// Starts every name that is added to the user's shader.
pub(crate) const PREFIX: &str = "ff_probe_";

/// A place in a shader where a value can be seen.
#[derive(Clone, Debug)]
pub(crate) struct Site {
    /// As the user wrote it; `return` for a function's result.
    pub name: String,
    pub origin: Origin,
    /// The function that it is in; empty outside all.
    pub function: String,
    pub type_name: String,
    pub is_uniform: bool,
    /// The value, in pieces that each fit one output. There is at least one.
    pub chunks: Vec<Chunk>,
}

/// Names one of a [`Marked`] stage's sites. Ids rise in the order in which the sites were found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct SiteId(usize);

/// One stage, with its sites marked.
pub(crate) struct Marked {
    pub stage: Stage,
    pub sites: Vec<Site>,
    /// The shader redeclares `gl_FragCoord` with `origin_upper_left`.
    pub counts_from_top: bool,
    /// `#version` and the other directives, in a source of the stage's own file.
    pub head: Source,
    /// The user's code, line by line.
    lines: Vec<(String, Option<Origin>)>,
    /// The statements that report the inputs and run the user's `main`.
    run: String,
    /// A `vec4` expression for the colour that a fragment stage has given.
    color: String,
}

impl Index<SiteId> for Marked {
    type Output = Site;

    fn index(&self, id: SiteId) -> &Site {
        &self.sites[id.0]
    }
}

impl Marked {
    /// Marks one stage of `pair`. `is_shown` says whether a fragment output goes to the picture.
    pub fn new(pair: &CorePair, stage: Stage, is_shown: impl Fn(&str) -> bool) -> Result<Self> {
        let (source, provenance) = match stage {
            Stage::Vertex => (&pair.vertex, &pair.provenance[0]),
            Stage::Fragment => (&pair.fragment, &pair.provenance[1]),
        };
        let refuse = |fault: Fault| cannot_follow(source, fault.to_error(source));
        let shader = front::analyze(source, stage).map_err(refuse)?;
        let vertex =
            (stage == Stage::Fragment).then(|| front::analyze(&pair.vertex, Stage::Vertex));

        let mut marker = Marker::new(&shader, source, provenance);
        let run = marker.start(vertex.and_then(Result::ok).as_deref());
        marker.take_over_interface();
        shader.tree.items.iter().for_each(|item| marker.function(item));
        if let Some(fault) = marker.fault.take() {
            return Err(refuse(fault));
        }

        // The harness needs 3.30, which has all that the earlier core versions had.
        let mut head = Source::empty(source.root.clone());
        head.push_line(&format!("#version {} core", shader.tokens.version.number.max(330)), None);
        let directives = shader.tokens.directives.iter();
        for directive in directives.filter(|directive| directive.kind != DirectiveKind::Version) {
            head.push_line(&directive.text, source.origin(directive.line).cloned());
        }
        Ok(Self {
            stage,
            counts_from_top: shader.tokens.texts().any(|word| word == "origin_upper_left"),
            head,
            lines: marker.lines(),
            run,
            color: marker.color(is_shown),
            sites: marker.sites,
        })
    }

    pub fn each_site(&self) -> impl Iterator<Item = (SiteId, &Site)> {
        (0..).map(SiteId).zip(&self.sites)
    }

    /// `None` for an id that a faulty run has reported.
    pub fn site(&self, id: SiteId) -> Option<&Site> {
        self.sites.get(id.0)
    }

    /// The whole shader: `helpers`, each site's macro as `report` spells it, the user's code,
    /// and a `main` that runs theirs and then `ending`.
    fn harnessed(
        &self,
        helpers: &str,
        report: impl Fn(SiteId, &Site) -> String,
        ending: &str,
    ) -> Source {
        let mut source = self.head.clone();
        source.push_line(include_str!("common.glsl"), None);
        source.push_line(helpers, None);
        for (id, site) in self.each_site() {
            source.push_line(&format!("#define FF_PROBE_{} {}", id.0, report(id, site)), None);
        }
        for (text, origin) in &self.lines {
            source.push_line(text, origin.clone());
        }
        source.push_line(&format!("void main()\n{{\n{}\n{ending}\n}}", self.run), None);
        source
    }
}

/// Reports `cause` as a limit of the probe, since the shader itself runs.
pub(crate) fn cannot_follow(source: &Source, cause: Error) -> Error {
    let lead = Error::in_file(source.path(), message::ProbeCannotFollow);
    Error([lead.0, cause.0].concat()).help(message::ProbeVersionLimit)
}
