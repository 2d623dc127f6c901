//! Which parts of a translated stage are the user's, so that it can be explained in their words.

use std::collections::BTreeMap;
use std::ops::Range;

/// Empty for a stage that passed through unchanged.
#[derive(Clone, Debug, Default)]
pub(crate) struct Provenance {
    /// The bytes that translation added to the user's own lines, in order.
    pub(super) added: Vec<Range<usize>>,
    /// How the user spelled each variable or field that is now spelled otherwise.
    pub(super) spellings: BTreeMap<String, String>,
}

impl Provenance {
    /// Whether translation added the byte at `offset` to a line of the user's.
    pub fn is_added(&self, offset: usize) -> bool {
        let next = self.added.partition_point(|range| range.end <= offset);
        self.added.get(next).is_some_and(|range| range.contains(&offset))
    }

    /// The user's word for `name`, if it is another: `gl_FragColor` for `ff_FragColor`.
    pub fn spelling(&self, name: &str) -> Option<&str> {
        self.spellings.get(name).map(String::as_str)
    }
}
