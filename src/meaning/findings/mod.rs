//! The mistakes in a shader that compiles, but lights wrongly.
//!
//! Each module looks at the inferred [`Types`] for one family of mistakes. A false warning is worse
//! than a missed one, so they use only what follows from the code. A finding that rests on a name,
//! or that is right in some scenes, is a note, and states what it assumes.

mod angles;
mod clamps;
mod code;
mod colors;
mod direction;
mod length;
mod matrices;
mod review;
mod shading;
mod shadows;
mod spaces;
#[cfg(test)]
mod tests;
mod unused;

use super::types::Types;
use crate::base::error::Severity;
use crate::base::message::Message;
use crate::glsl::source::Origin;
use crate::glsl::translate::CorePair;
pub(crate) use code::Code;
use review::Review;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Finding {
    pub code: Code,
    pub severity: Severity,
    /// What disagrees, and what that does to the picture.
    pub message: Message,
    /// What to write.
    pub help: Option<Message>,
    /// Each line that takes part, the likeliest cause first. There is at least one.
    pub places: Vec<Origin>,
}

/// The findings about `pair`, whose types are `types`. The warnings come before the notes.
pub(crate) fn of(pair: &CorePair, types: &Types) -> Vec<Finding> {
    let mut review = Review::new(pair, types);
    // An operation that one of these blames gets no note from a later one.
    spaces::check(&mut review);
    matrices::check(&mut review);
    direction::check(&mut review);
    length::check(&mut review);
    angles::check(&mut review);
    clamps::check(&mut review);
    shadows::check(&mut review);
    colors::check(&mut review);
    unused::check(&mut review);
    review.finish()
}
