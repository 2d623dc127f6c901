//! Puts the pages that a shader reports together into its values.

use std::collections::HashMap;

use super::{Pick, Trace, VALUE_LIMIT, Value};
use crate::base::error::{Error, Result};
use crate::base::message;
use crate::glsl::probe::trace::{Page, SLOTS};
use crate::glsl::probe::{Marked, SiteId};

/// `pages` gives one or more pages, from the chunk with that index on.
pub(super) fn read(
    marked: &Marked,
    pages: impl FnMut(usize) -> Result<Vec<Page>>,
) -> Result<Trace> {
    let mut chunks = Chunks { pages, waiting: Vec::new().into_iter(), next_first: Some(0) };
    let garbled = || Error::in_file(marked.head.path(), message::ProbeUnsteady);
    let mut picks: HashMap<SiteId, Pick> = HashMap::new();
    let mut values: Vec<Value> = Vec::new();
    // Counts the repeats that are left out too, so that reading always ends soon.
    let mut count = 0;
    let cut_short = loop {
        let Some((id, words)) = chunks.next()? else { break false };
        if count == VALUE_LIMIT {
            break true;
        }
        count += 1;
        let site = marked.site(id).ok_or_else(garbled)?;
        let mut numbers: Vec<f64> = site.chunks[0].numbers(words).collect();
        for chunk in &site.chunks[1..] {
            let (_, words) = chunks.next()?.filter(|(next, _)| *next == id).ok_or_else(garbled)?;
            numbers.extend(chunk.numbers(words));
        }
        let pick = picks.remove(&id).map_or_else(|| Pick::of(marked, id), Pick::next_turn);
        picks.insert(id, pick.clone());
        let value = Value {
            name: site.name.clone(),
            origin: site.origin.clone(),
            type_name: site.type_name.clone(),
            numbers,
            space: None,
            is_uniform: site.is_uniform,
            pick,
        };
        if !is_repeat(&value, &values) {
            values.push(value);
        }
    };
    Ok(Trace { file: marked.head.root.clone(), values, cut_short, discarded: false })
}

/// A line that reads a uniform twice shows it once.
fn is_repeat(value: &Value, earlier: &[Value]) -> bool {
    let mut on_line =
        earlier.iter().rev().take_while(|other| other.is_uniform && other.origin == value.origin);
    value.is_uniform
        && on_line.any(|other| other.name == value.name && other.numbers == value.numbers)
}

/// The reported chunks one by one, drawn as they are wanted.
struct Chunks<F> {
    pages: F,
    waiting: std::vec::IntoIter<(SiteId, [u32; 4])>,
    /// `None` once a page has had room to spare.
    next_first: Option<usize>,
}

impl<F: FnMut(usize) -> Result<Vec<Page>>> Chunks<F> {
    fn next(&mut self) -> Result<Option<(SiteId, [u32; 4])>> {
        if let Some(first) = self.next_first.filter(|_| self.waiting.len() == 0) {
            let pages = (self.pages)(first)?;
            let chunks: Vec<_> = pages.iter().flat_map(|page| page.chunks()).collect();
            self.next_first = (chunks.len() == pages.len() * SLOTS).then_some(first + chunks.len());
            self.waiting = chunks.into_iter();
        }
        Ok(self.waiting.next())
    }
}
