//! The rewritten programs of each shader, built when first wanted.

use std::cell::{OnceCell, RefCell};
use std::rc::{Rc, Weak};

use crate::base::error::{Error, Result};
use crate::base::message;
use crate::glsl::Stage;
use crate::glsl::probe::{Marked, PREFIX, SiteId, cannot_follow, paint, trace};
use crate::glsl::source::Source;
use crate::glsl::translate::CorePair;
use crate::gpu::{Gl, Profile, Uniform};
use crate::render::device::Shader;
use crate::render::device::inputs::Inputs;
use crate::render::device::link_guarded;

#[derive(Default)]
pub(super) struct Cache {
    entries: Vec<(Weak<Shader>, Rc<Built>)>,
}

/// Failures are kept too, so that none is compiled again on every frame.
#[derive(Default)]
struct Built {
    marked: [OnceCell<Result<Marked>>; 2],
    tracers: [OnceCell<Result<Harnessed>>; 2],
    painter: RefCell<Option<(Choice, Result<Rc<Harnessed>>)>>,
}

/// The sites to paint.
#[derive(Clone, PartialEq)]
pub(super) struct Choice {
    pub stage: Stage,
    pub sites: Vec<SiteId>,
}

/// A rewritten program, fed just as the user's own is.
pub(super) struct Harnessed {
    pub shader: Shader,
    /// The harness's own uniforms.
    controls: Vec<Uniform>,
}

/// A shader, and all that is made from it.
pub(super) struct Programs<'a> {
    gl: Gl,
    original: &'a Shader,
    pair: &'a CorePair,
    built: Rc<Built>,
}

impl Cache {
    pub fn of<'a>(&mut self, gl: &Gl, shader: &'a Rc<Shader>) -> Result<Programs<'a>> {
        let Some(pair) = shader.pair.as_ref().filter(|_| gl.profile() == Profile::Core) else {
            return Err(Error::new(message::ProbeNotInLegacy));
        };
        self.entries.retain(|(shader, _)| shader.strong_count() > 0);
        let known = self.entries.iter().find(|(known, _)| known.as_ptr() == Rc::as_ptr(shader));
        let built = match known {
            Some((_, built)) => built.clone(),
            None => {
                let built = Rc::<Built>::default();
                self.entries.push((Rc::downgrade(shader), built.clone()));
                built
            }
        };
        Ok(Programs { gl: gl.clone(), original: shader, pair, built })
    }
}

impl Programs<'_> {
    pub fn marked(&self, stage: Stage) -> Result<&Marked> {
        let mark =
            || Marked::new(self.pair, stage, |name| self.original.program.shows_output(name));
        self.built.marked[stage as usize].get_or_init(mark).as_ref().map_err(Error::clone)
    }

    /// The program that reports all the sites of `stage`.
    pub fn tracer(&self, stage: Stage) -> Result<&Harnessed> {
        let marked = self.marked(stage)?;
        let link = || match stage {
            Stage::Vertex => self.link(marked, trace::vertex(marked)),
            Stage::Fragment => {
                self.link(marked, [self.pair.vertex.clone(), trace::fragment(marked)])
            }
        };
        self.built.tracers[stage as usize].get_or_init(link).as_ref().map_err(Error::clone)
    }

    /// The program that gives each pixel the value of the chosen sites.
    pub fn painter(&self, choice: &Choice) -> Result<Rc<Harnessed>> {
        let mut painter = self.built.painter.borrow_mut();
        if let Some((_, kept)) = painter.as_ref().filter(|(kept, _)| kept == choice) {
            return kept.clone();
        }
        let (marked, fragment) = (self.marked(choice.stage)?, self.marked(Stage::Fragment)?);
        let stages = match choice.stage {
            Stage::Vertex => {
                [paint::vertex(marked, &choice.sites), paint::fragment(fragment, None)]
            }
            Stage::Fragment => {
                [self.pair.vertex.clone(), paint::fragment(marked, Some(&choice.sites))]
            }
        };
        let linked = self.link(marked, stages).map(Rc::new);
        *painter = Some((choice.clone(), linked.clone()));
        linked
    }

    fn link(&self, marked: &Marked, [vertex, fragment]: [Source; 2]) -> Result<Harnessed> {
        let stages = [(Stage::Vertex, &vertex), (Stage::Fragment, &fragment)];
        // The picture has tested these loops already, so here they only need their limit.
        let (mut program, _) = link_guarded(&self.gl, &stages, self.pair.most_turns)
            .map_err(|cause| cannot_follow(&marked.head, cause))?;
        let controls =
            program.uniforms.extract_if(.., |uniform| uniform.name.starts_with(PREFIX)).collect();
        // Reporting makes unused code active, and its inputs could take the role of another input.
        // So each input of the original is bound to the role that it has there.
        let mut inputs = Inputs::of(&program, Some(self.pair), &self.original.inputs.bindings())?;
        inputs.copy_guesses(&self.original.inputs);
        Ok(Harnessed {
            shader: Shader {
                program,
                inputs,
                pair: None,
                meaning: Default::default(),
                loop_guard: None,
                for_matte: None,
            },
            controls,
        })
    }
}

impl Harnessed {
    /// Sets the harness's uniform `ff_probe_<name>`, and makes this the program in use.
    pub fn set(&self, name: &str, numbers: &[f64]) {
        self.shader.program.bind();
        if let Some(uniform) =
            self.controls.iter().find(|uniform| uniform.name[PREFIX.len()..] == *name)
        {
            self.shader.program.set(uniform, numbers);
        }
    }
}
