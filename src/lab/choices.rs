//! What the student has chosen to see.

use super::overlay::Overlays;
use crate::render::probe::Pick;

/// What draws one side of the picture.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Side {
    /// The step with this index, on core.
    Core(usize),
    /// The current step's legacy shaders, on the driver's own legacy OpenGL.
    Twin,
    /// The driver's true fixed pipeline.
    Fixed,
}

/// The student's choices that decide the picture, apart from the scene.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Choices {
    pub step: usize,
    /// Whether the step itself is drawn by legacy OpenGL.
    pub reference: bool,
    pub compare: Option<Side>,
    /// By how much the difference is amplified, if it is shown in place of the two sides.
    pub difference: Option<u8>,
    pub overlays: Overlays,
    /// The variable that is painted in place of the colour.
    pub painted: Option<Pick>,
    /// Whether the last click was right of the divider.
    pub probes_right: bool,
}

impl Choices {
    /// What draws the step itself, left of any divider.
    pub fn left(&self) -> Side {
        if self.reference { Side::Twin } else { Side::Core(self.step) }
    }

    /// Whether a painted variable or an overlay covers the step's own picture.
    pub fn draws_over(&self) -> bool {
        !self.reference && (self.painted.is_some() || self.overlays.any())
    }

    /// Whether the difference of the two sides is shown in their place.
    pub fn shows_difference(&self) -> bool {
        self.compare.is_some() && self.difference.is_some()
    }

    pub fn probed_side(&self) -> Side {
        self.compare.filter(|_| self.is_probing_right()).unwrap_or(self.left())
    }

    pub fn is_probing_right(&self) -> bool {
        self.probes_right && self.compare.is_some() && self.difference.is_none()
    }
}
