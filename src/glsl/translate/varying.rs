//! The built-in varyings, by which the two stages must agree.

use std::collections::BTreeMap;

use crate::base::error::Diagnostic;
use crate::glsl::Stage;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Varying {
    FrontColor,
    BackColor,
    FrontSecondaryColor,
    BackSecondaryColor,
    TexCoord,
    FogFragCoord,
}

/// What a vertex stage hands on, or what a fragment stage takes in.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Varyings {
    /// The built-in ones, each with what stands before its `in` or `out`, such as `flat `.
    /// A legacy fragment stage that reads `gl_Color` is listed with the front colour alone.
    pub built_in: BTreeMap<Varying, String>,
    /// The length of `ff_TexCoord`; 0 where there is none.
    pub tex_coords: usize,
    /// One error for each user-declared varying that a fragment stage reads. They apply if there
    /// is no vertex shader.
    pub own: Vec<Diagnostic>,
}

impl Varyings {
    pub fn has(&self, varying: Varying) -> bool {
        self.built_in.contains_key(&varying)
    }
}

impl Varying {
    pub const ALL: [Self; 6] = [
        Self::FrontColor,
        Self::BackColor,
        Self::FrontSecondaryColor,
        Self::BackSecondaryColor,
        Self::TexCoord,
        Self::FogFragCoord,
    ];

    /// The name in core GLSL, such as `ff_FrontColor`.
    pub fn name(self) -> &'static str {
        match self {
            Self::FrontColor => "ff_FrontColor",
            Self::BackColor => "ff_BackColor",
            Self::FrontSecondaryColor => "ff_FrontSecondaryColor",
            Self::BackSecondaryColor => "ff_BackSecondaryColor",
            Self::TexCoord => "ff_TexCoord",
            Self::FogFragCoord => "ff_FogFragCoord",
        }
    }

    /// The varying that a `gl_` or `ff_` name stands for in `stage`.
    pub(super) fn named(name: &str, stage: Stage) -> Option<Self> {
        match (name, stage) {
            ("gl_Color", Stage::Fragment) => Some(Self::FrontColor),
            ("gl_SecondaryColor", Stage::Fragment) => Some(Self::FrontSecondaryColor),
            _ => {
                let stem = name.strip_prefix("gl_").or(name.strip_prefix("ff_"))?;
                Self::ALL
                    .into_iter()
                    .find(|varying| varying.name().strip_prefix("ff_") == Some(stem))
            }
        }
    }

    pub(super) fn is_color(self) -> bool {
        !matches!(self, Self::TexCoord | Self::FogFragCoord)
    }

    /// The back faces' counterpart of a front colour.
    pub(super) fn back(self) -> Option<Self> {
        match self {
            Self::FrontColor => Some(Self::BackColor),
            Self::FrontSecondaryColor => Some(Self::BackSecondaryColor),
            _ => None,
        }
    }

    pub(super) fn front(self) -> Option<Self> {
        Self::ALL.into_iter().find(|front| front.back() == Some(self))
    }
}
