//! The kinds of finding. Their names are released: scripts and students' comments use them.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Code {
    MixedSpaces,
    WrongW,
    NotUnit,
    Backwards,
    NegativeCosine,
    AngleForCosine,
    UnitDistance,
    ShadowCoordinates,
    UnusedTerm,
    AppliedTwice,
    AddedColors,
    WrongLimit,
    NormalMap,
    NormalMatrix,
    HighlightBehind,
}

impl Code {
    /// It is also the heading of the code's section in `docs/findings.md`.
    pub fn name(self) -> &'static str {
        match self {
            Self::MixedSpaces => "mixed-spaces",
            Self::WrongW => "wrong-w",
            Self::NotUnit => "not-unit",
            Self::Backwards => "backwards",
            Self::NegativeCosine => "negative-cosine",
            Self::AngleForCosine => "angle-for-cosine",
            Self::UnitDistance => "unit-distance",
            Self::ShadowCoordinates => "shadow-coordinates",
            Self::UnusedTerm => "unused-term",
            Self::AppliedTwice => "applied-twice",
            Self::AddedColors => "added-colors",
            Self::WrongLimit => "wrong-limit",
            Self::NormalMap => "normal-map",
            Self::NormalMatrix => "normal-matrix",
            Self::HighlightBehind => "highlight-behind",
        }
    }

    /// Such a shader is right in many ordinary scenes.
    pub(super) fn is_always_note(self) -> bool {
        matches!(self, Self::NormalMatrix | Self::HighlightBehind)
    }
}
