//! Names a value to paint, in a way that outlasts edits to the shader.

use std::str::FromStr;
use std::sync::Arc;

use super::programs::{Choice, Programs};
use crate::base::error::Result;
use crate::base::message;
use crate::glsl::Stage;
use crate::glsl::probe::{Marked, Site, SiteId};

/// A variable at some place in a shader.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Pick {
    pub name: String,
    place: Place,
}

#[derive(Clone, Debug, PartialEq)]
enum Place {
    /// One run of one site, counted from 0.
    Turn(Arc<Landmarks>, u32),
    /// The last value that the variable takes, on that line or on any.
    Last(Option<usize>),
}

/// What a site is known by. Its line's number is not among them, since lines move.
#[derive(Debug, PartialEq)]
struct Landmarks {
    stage: Stage,
    file: Box<std::path::Path>,
    function: String,
    line_text: String,
    /// Its position among the function's sites of the same name, and their number.
    rank: usize,
    namesakes: usize,
}

impl Pick {
    /// The first turn of a site.
    pub(super) fn of(marked: &Marked, id: SiteId) -> Self {
        let site = &marked[id];
        let namesakes = namesakes(marked, &site.name, &site.origin.file.path, &site.function);
        let landmarks = Landmarks {
            stage: marked.stage,
            file: site.origin.file.path.clone(),
            function: site.function.clone(),
            line_text: site.origin.text().trim().to_owned(),
            rank: namesakes.partition_point(|&other| other < id),
            namesakes: namesakes.len(),
        };
        Self { name: site.name.clone(), place: Place::Turn(Arc::new(landmarks), 0) }
    }

    pub(super) fn next_turn(mut self) -> Self {
        if let Place::Turn(_, turn) = &mut self.place {
            *turn += 1;
        }
        self
    }

    /// `None` for the last.
    pub(super) fn turn(&self) -> Option<u32> {
        match self.place {
            Place::Turn(_, turn) => Some(turn),
            Place::Last(_) => None,
        }
    }

    /// The line that the user asked for.
    pub(super) fn line(&self) -> Option<usize> {
        match self.place {
            Place::Turn(..) => None,
            Place::Last(line) => line,
        }
    }

    /// The sites that this stands for in a shader, if it has any.
    pub(super) fn find(&self, programs: &Programs) -> Result<Option<Choice>> {
        for stage in [Stage::Fragment, Stage::Vertex] {
            let sites = match &self.place {
                Place::Turn(landmarks, _) if landmarks.stage != stage => continue,
                Place::Turn(landmarks, _) => {
                    Vec::from_iter(landmarks.find(programs.marked(stage)?, &self.name))
                }
                Place::Last(line) => last_variable(programs.marked(stage)?, &self.name, *line),
            };
            if !sites.is_empty() {
                return Ok(Some(Choice { stage, sites }));
            }
        }
        Ok(None)
    }
}

impl Landmarks {
    /// The site whose line still reads the same; or, if that very line was edited, the site that
    /// has its rank.
    fn find(&self, marked: &Marked, name: &str) -> Option<SiteId> {
        let namesakes = namesakes(marked, name, &self.file, &self.function);
        let ranked = namesakes.iter().enumerate();
        let unchanged = ranked
            .filter(|&(_, &id)| marked[id].origin.text().trim() == self.line_text)
            .min_by_key(|(rank, _)| rank.abs_diff(self.rank));
        let same_rank = (namesakes.len() == self.namesakes).then(|| &namesakes[self.rank]);
        unchanged.map(|(_, id)| id).or(same_rank).copied()
    }
}

fn sites_where(marked: &Marked, is_wanted: impl Fn(&Site) -> bool) -> Vec<SiteId> {
    marked.each_site().filter(|(_, site)| is_wanted(site)).map(|(id, _)| id).collect()
}

fn namesakes(marked: &Marked, name: &str, file: &std::path::Path, function: &str) -> Vec<SiteId> {
    sites_where(marked, |site| {
        site.name == name && *site.origin.file.path == *file && site.function == function
    })
}

/// Where several variables have the name, the last in the stage's own file sets the type.
fn last_variable(marked: &Marked, name: &str, line: Option<usize>) -> Vec<SiteId> {
    let is_named =
        |site: &Site| site.name == name && line.is_none_or(|line| site.origin.line == line);
    let named = marked.sites.iter().filter(|site| is_named(site));
    let Some(last) = named.max_by_key(|site| *site.origin.file.path == *marked.head.path()) else {
        return Vec::new();
    };
    sites_where(marked, |site| {
        is_named(site)
            && site.type_name == last.type_name
            && (line.is_none() || site.origin == last.origin)
    })
}

/// From `NAME` or `NAME:LINE`.
impl FromStr for Pick {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let usage = || message::text(message::PaintUsage);
        let (name, line) = match text.rsplit_once(':') {
            Some((name, line)) => (name, Some(line.trim().parse().map_err(|_| usage())?)),
            None => (text, None),
        };
        let name: String = name.split_whitespace().collect();
        if name.is_empty() { Err(usage()) } else { Ok(Self { name, place: Place::Last(line) }) }
    }
}
