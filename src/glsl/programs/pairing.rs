//! Decides which shaders go together.

use std::cmp::Reverse;

use super::Found;
#[cfg(feature = "tool")]
use crate::base::error::Diagnostic;
use crate::base::error::{Error, Result};
use crate::base::message::{self, Message};
use crate::glsl::Stage;
use crate::glsl::outline::Outline;

/// Words that the names of shaders' variables have, and that tell nothing about the program.
const FILLERS: [&str; 14] = [
    "shader", "source", "src", "code", "text", "string", "str", "glsl", "txt", "codigo", "fonte",
    "kode", "get", "program",
];

#[derive(Clone, Debug)]
pub(crate) struct FoundProgram {
    /// No other program has it, and it can be part of a file's name.
    pub name: String,
    /// The index of the shader that has the vertex stage's `main`, and of the fragment stage's.
    pub stages: [Option<usize>; 2],
}

pub(crate) struct Programs {
    pub shaders: Vec<Found>,
    /// In the order of the files. Never empty.
    pub list: Vec<FoundProgram>,
}

impl Programs {
    pub fn of(mut shaders: Vec<Found>) -> Self {
        let outlines: Vec<Outline> = shaders.iter().map(Found::outline).collect();
        let mains = [Stage::Vertex, Stage::Fragment].map(|stage| {
            let all = (0..shaders.len()).filter(|&index| shaders[index].stage == Some(stage));
            let is_main = |&index: &usize| {
                outlines[index].mains() > 0 || shaders[index].parts.embedded.is_some()
            };
            let mains: Vec<usize> = all.clone().filter(is_main).collect();
            // With no `main` at all, the compiler says so.
            if mains.is_empty() { all.take(1).collect() } else { mains }
        });
        let is_main = |index: &usize| mains.iter().any(|stage| stage.contains(index));
        let libraries: Vec<usize> = (0..shaders.len()).filter(|index| !is_main(index)).collect();
        let pairs = pairs(&shaders, &outlines, &mains);
        let linked: Vec<(usize, Vec<usize>)> = (0..shaders.len())
            .filter(is_main)
            .map(|main| (main, libraries_of(main, &libraries, &shaders, &outlines)))
            .collect();
        for (main, libraries) in linked {
            shaders[main].parts.libraries =
                libraries.iter().map(|&library| shaders[library].path.clone()).collect();
        }
        let mut list: Vec<FoundProgram> = Vec::new();
        for stages in pairs {
            let base = name_of(stages.iter().flatten().map(|&index| &shaders[index]));
            let mut names = (1..)
                .map(|count| if count == 1 { base.clone() } else { format!("{base}-{count}") });
            let name =
                names.find(|name| list.iter().all(|other| other.name != *name)).unwrap_or_default();
            list.push(FoundProgram { name, stages });
        }
        Self { shaders, list }
    }

    pub fn stages<'a>(&'a self, program: &'a FoundProgram) -> impl Iterator<Item = &'a Found> {
        program.stages.iter().flatten().map(|&index| &self.shaders[index])
    }

    /// The first file whose stage is unknown, and that no stage uses as a library.
    pub fn without_stage(&self) -> Option<&Found> {
        let is_used = |shader: &Found| {
            self.shaders.iter().any(|main| main.parts.libraries.contains(&shader.path))
        };
        self.shaders.iter().find(|shader| shader.stage.is_none() && !is_used(shader))
    }

    /// The index of the program with this name or number. The default is the longest, since the
    /// others mostly draw a lamp, a sky or a shadow map.
    pub fn choose(&self, word: Option<&str>) -> Result<usize> {
        let Some(word) = word else {
            let length = |program: &FoundProgram| {
                self.stages(program).map(|shader| shader.outline().words().len()).sum::<usize>()
            };
            return Ok((0..self.list.len())
                .min_by_key(|&index| Reverse(length(&self.list[index])))
                .unwrap_or(0));
        };
        let by_number =
            word.parse::<usize>().ok().filter(|number| (1..=self.list.len()).contains(number));
        let by_name = || self.list.iter().position(|program| program.name == word);
        let by_shader = || {
            self.list
                .iter()
                .position(|program| self.stages(program).any(|shader| shader.name() == word))
        };
        let index = by_number.map(|number| number - 1).or_else(by_name).or_else(by_shader);
        index.ok_or_else(|| Error::new(message::NoSuchProgram { word, rows: self.rows() }))
    }

    /// Lists the programs, if there are several.
    #[cfg(feature = "tool")]
    pub fn note(&self, chosen: usize) -> Option<Diagnostic> {
        let (count, name) = (self.list.len(), &self.list[chosen].name);
        (count > 1)
            .then(|| Diagnostic::note(message::SeveralPrograms { count, name, rows: self.rows() }))
    }

    fn rows(&self) -> Message {
        let width = self.list.iter().map(|program| program.name.chars().count()).max().unwrap_or(0);
        let place = |shader: &Found| match shader.parts.embedded {
            Some(_) => format!("{} ({}:{})", shader.name(), shader.path.display(), shader.line),
            None => shader.path.display().to_string(),
        };
        let row = |(number, program): (usize, &FoundProgram)| {
            let places: Vec<String> = self.stages(program).map(place).collect();
            format!("{number}  {:width$}  {}", program.name, places.join(" + "))
        };
        Message::Verbatim((1..).zip(&self.list).map(row).collect::<Vec<_>>().join("\n"))
    }
}

/// The libraries of the stage of `main`, and those of no known stage that have a function it uses.
fn libraries_of(
    main: usize,
    libraries: &[usize],
    shaders: &[Found],
    outlines: &[Outline],
) -> Vec<usize> {
    let mut linked = vec![main];
    loop {
        let is_called = |name: &&str| linked.iter().any(|&user| outlines[user].count(name) > 0);
        let is_needed = |&&library: &&usize| match shaders[library].stage {
            _ if linked.contains(&library) => false,
            Some(stage) => Some(stage) == shaders[main].stage,
            None => {
                outlines[library].mains() == 0
                    && outlines[library].functions().iter().any(is_called)
            }
        };
        match libraries.iter().find(is_needed) {
            Some(&library) => linked.push(library),
            None => {
                return libraries
                    .iter()
                    .copied()
                    .filter(|library| linked.contains(library))
                    .collect();
            }
        }
    }
}

/// Each fragment shader with its best vertex shader, and each vertex shader that is left with its
/// best fragment shader.
fn pairs(
    shaders: &[Found],
    outlines: &[Outline],
    mains: &[Vec<usize>; 2],
) -> Vec<[Option<usize>; 2]> {
    let [vertices, fragments] = mains;
    let stems: Vec<String> = shaders.iter().map(|shader| stem(&shader.name())).collect();
    let varyings = |(shader, outline): (&Found, &Outline<'_>)| -> Vec<String> {
        let own = if shader.stage == Some(Stage::Vertex) { "out" } else { "in" };
        outline.globals(&["varying", own]).into_iter().map(str::to_owned).collect()
    };
    let varyings: Vec<Vec<String>> = shaders.iter().zip(outlines).map(varyings).collect();
    // Lower is better. A pair that links comes first, then one whose names agree.
    // `v` and `f` are places in `vertices` and in `fragments`.
    let rank = |v: usize, f: usize| {
        let (vertex, fragment) = (vertices[v], fragments[f]);
        let lacking = |from: usize, to: usize| {
            varyings[from].iter().filter(|name| !varyings[to].contains(name)).count()
        };
        let is_unfed =
            |name: &&String| outlines[fragment].count(name) > 1 && !varyings[vertex].contains(name);
        (
            varyings[fragment].iter().filter(is_unfed).count(),
            stems[vertex] != stems[fragment],
            shaders[vertex].path != shaders[fragment].path,
            lacking(vertex, fragment),
            vertices.len() == fragments.len() && v != f,
            (vertex.abs_diff(fragment), vertex > fragment),
        )
    };
    let best_vertex = |f| (0..vertices.len()).min_by_key(|&v| rank(v, f)).map(|v| vertices[v]);
    let mut pairs: Vec<_> =
        (0..fragments.len()).map(|f| [best_vertex(f), Some(fragments[f])]).collect();
    for (v, &vertex) in vertices.iter().enumerate() {
        if pairs.iter().all(|&[paired, _]| paired != Some(vertex)) {
            let best = (0..fragments.len()).min_by_key(|&f| rank(v, f));
            pairs.push([Some(vertex), best.map(|f| fragments[f])]);
        }
    }
    pairs.sort();
    if pairs.is_empty() { vec![[None; 2]] } else { pairs }
}

/// `lampVertexShaderSource` and `lamp.frag` are both `lamp`.
fn stem(name: &str) -> String {
    let mut words = Stage::stem_of(name.as_ref());
    words.retain(|word| !word.is_empty() && !FILLERS.contains(&word.as_str()));
    words.join("-")
}

fn name_of<'a>(stages: impl Iterator<Item = &'a Found>) -> String {
    let file_stem =
        |shader: &Found| shader.path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
    let stages: Vec<&Found> = stages.collect();
    let is_word = |stem: &String| stem.contains(char::is_alphabetic);
    let embedded = stages.iter().filter(|shader| shader.parts.embedded.is_some());
    let own = embedded.map(|shader| stem(&shader.name())).rfind(is_word);
    own.or(stages.last().map(|shader| file_stem(shader))).unwrap_or("fixed-pipeline".into())
}
