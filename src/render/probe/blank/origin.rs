//! Follows a bad value back through a trace, to the line where it began.

use std::collections::BTreeSet;

use super::reads::{Reads, feeds};
use crate::render::probe::Value;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Bad {
    Nan,
    /// Zero or less, which is black.
    Zero,
    /// More than one, which is white.
    Bright,
}

/// A bad value that no earlier value explains.
pub(super) struct Cause<'a> {
    pub value: &'a Value,
    pub bad: Bad,
    pub is_input: bool,
    kind: CauseKind,
}

/// The likeliest cause comes first. A sum is zero when each of its terms is, and most of those terms
/// are zero for a good reason.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum CauseKind {
    OwnUniform,
    Nan,
    /// An input, or the result of a calculation.
    Varies,
    EmulatedState,
    Constant,
    Emission,
}

impl Bad {
    fn describes(self, reads: &Reads, index: usize) -> bool {
        let value = &reads.values[index];
        if !value.is_uniform && matches!(value.type_name.as_str(), "bool" | "int" | "uint") {
            return false;
        }
        let without_alpha =
            if value.numbers.len() == 4 { &value.numbers[..3] } else { &value.numbers[..] };
        match (self, without_alpha) {
            (Self::Nan, _) => value.numbers.iter().any(|number| number.is_nan()),
            (Self::Zero, &[scalar]) => scalar <= 0.0,
            // A vector of negative numbers may be a right direction.
            (Self::Zero, vector) => vector.iter().all(|&number| number == 0.0),
            (Self::Bright, numbers) => {
                numbers.iter().all(|&number| number > 1.0) && !reads.is_input(index)
            }
        }
    }

    /// What is bad about the value at `source`, if that can have made a later value bad in this way.
    fn inherited_from(self, reads: &Reads, source: usize) -> Option<Self> {
        // `max` and `clamp` turn NaN into zero, and a division by zero gives NaN or infinity.
        if Self::Nan.describes(reads, source) {
            Some(Self::Nan)
        } else if is_own_uniform(&reads.values[source]) && Self::Zero.describes(reads, source) {
            Some(Self::Zero)
        } else {
            self.describes(reads, source).then_some(self)
        }
    }
}

/// The value that made the one at `start` bad. If that came into the fragment shader as an input,
/// the search goes on in `vertex`.
pub(super) fn find<'a>(
    reads: &Reads<'a>,
    start: usize,
    vertex: Option<&Reads<'a>>,
    bad: Bad,
) -> Option<Cause<'a>> {
    let (mut seen, mut waiting, mut causes) = (BTreeSet::new(), vec![(start, bad)], Vec::new());
    while let Some((index, bad)) = waiting.pop() {
        let sources = reads.sources(index).into_iter();
        let bad_sources: Vec<(usize, Bad)> = sources
            .filter_map(|source| Some((source, bad.inherited_from(reads, source)?)))
            .collect();
        if bad_sources.is_empty() {
            let in_vertex = vertex.filter(|_| reads.is_input(index)).and_then(|vertex| {
                let input = &reads.values[index].name;
                let output = vertex.values.iter().rposition(|output| feeds(&output.name, input))?;
                bad.describes(vertex, output).then(|| find(vertex, output, None, bad))?
            });
            causes.push((index, in_vertex.unwrap_or_else(|| cause(reads, index, bad))));
        }
        waiting.extend(bad_sources.into_iter().filter(|source| seen.insert(*source)));
    }
    let (_, likeliest) = causes.into_iter().min_by_key(|(index, cause)| (cause.kind, *index))?;
    Some(likeliest)
}

fn cause<'a>(reads: &Reads<'a>, index: usize, bad: Bad) -> Cause<'a> {
    let value = &reads.values[index];
    let kind = if is_own_uniform(value) {
        CauseKind::OwnUniform
    } else if bad == Bad::Nan {
        CauseKind::Nan
    } else if value.is_uniform && value.name.contains("emission") {
        CauseKind::Emission
    } else if value.is_uniform {
        CauseKind::EmulatedState
    } else if reads.is_constant(index) {
        CauseKind::Constant
    } else {
        CauseKind::Varies
    };
    Cause { value, bad, is_input: reads.is_input(index), kind }
}

/// A uniform that the shader declares for itself, as opposed to emulated state.
pub(super) fn is_own_uniform(value: &Value) -> bool {
    value.is_uniform && !value.name.starts_with("ff_") && !value.name.starts_with("gl_")
}
