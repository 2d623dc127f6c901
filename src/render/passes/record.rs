//! What a draw leaves behind besides its picture.

use std::rc::Rc;

use crate::base::error::{Diagnostic, Error, Result};
use crate::render::device::{Shader, Values};
use crate::scene::Object;
use crate::scene::frustum::Frustum;

/// What went into a picture, for the panel and the probe.
#[derive(Default)]
pub(crate) struct Record {
    /// The draw calls from the camera's view, in order.
    pub batches: Vec<Batch>,
    /// The step's own program.
    pub shader: Option<Rc<Shader>>,
    /// The uniforms that the lesson set.
    pub values: Values,
    /// One if a flat shadow map was drawn, six for a cube.
    pub frustums: Vec<Frustum>,
    /// The findings are not among these. See [`Self::findings`].
    pub messages: Vec<Diagnostic>,
    hides_source: bool,
}

/// Objects that were drawn together, with the lesson's uniforms as they were then.
pub(crate) struct Batch {
    pub shader: Rc<Shader>,
    pub objects: Vec<Object>,
    pub values: Values,
}

impl Record {
    pub fn report(&mut self, messages: impl IntoIterator<Item = Diagnostic>) {
        for message in messages {
            if !self.messages.contains(&message) {
                self.messages.push(message);
            }
        }
    }

    /// Drops the warnings, and takes the shader's lines out of the errors.
    pub(super) fn hide_source(&mut self) {
        self.hides_source = true;
        self.messages.retain(Diagnostic::is_error);
        for place in self.messages.iter_mut().flat_map(|message| &mut message.place) {
            (place.text, place.column) = (String::new(), None);
        }
    }

    /// The mistakes in the lighting of the step's program. The first call works them out.
    pub fn findings(&self) -> &[Diagnostic] {
        self.reviewed_shader().map_or(&[], Shader::findings)
    }

    /// The same, but none until they have been worked out.
    pub fn known_findings(&self) -> &[Diagnostic] {
        self.reviewed_shader().map_or(&[], |shader| shader.meaning.known_findings())
    }

    /// After an error, the program may be from an older text, whose lines are no longer there.
    fn reviewed_shader(&self) -> Option<&Shader> {
        let has_error = self.messages.iter().any(Diagnostic::is_error);
        self.shader.as_deref().filter(|_| !self.hides_source && !has_error)
    }

    /// The warnings and notes, or the errors if there are any.
    pub fn verdict(&self) -> Result<&[Diagnostic]> {
        let errors = self.messages.iter().filter(|message| message.is_error());
        match errors.cloned().collect::<Vec<_>>() {
            errors if errors.is_empty() => Ok(&self.messages),
            errors => Err(Error(errors)),
        }
    }
}
