//! The harness that reports every site, in the order of execution, one [`Page`] a run.

use super::{Marked, Site, SiteId};
use crate::glsl::source::Source;

/// How many chunks a page holds.
pub(crate) const SLOTS: usize = 3;
/// How many `uvec4` outputs a page takes.
pub(crate) const OUTPUTS: usize = SLOTS + 1;
/// How many pages one draw of a vertex gives: each instance puts the next on a pixel of its own.
pub(crate) const VERTEX_PAGES: u32 = 64;

/// The outputs of one run, which starts at the chunk that the uniform `ff_probe_first` names.
#[derive(Clone, Copy)]
pub(crate) struct Page(pub [[u32; 4]; OUTPUTS]);

/// What a fragment's run gives in place of a page, while `ff_probe_object` is above 0.
pub(crate) struct FragmentHit {
    /// The value of that uniform.
    pub object: usize,
    /// The first triangle of the draw call, which is the value of `ff_probe_triangle`.
    pub triangle: usize,
    /// `None` if the fragment was discarded.
    pub color: Option<[f32; 4]>,
}

impl Page {
    /// The chunks, each with its site. Only the last page has fewer than [`SLOTS`].
    pub fn chunks(self) -> impl Iterator<Item = (SiteId, [u32; 4])> {
        let [sites, chunks @ ..] = self.0;
        sites.into_iter().map_while(|site| (site as usize).checked_sub(1)).map(SiteId).zip(chunks)
    }

    /// `None` if nothing was drawn.
    pub fn hit(self) -> Option<FragmentHit> {
        let [[object, triangle, discarded, _], color, ..] = self.0;
        (object > 0).then(|| FragmentHit {
            object: object as usize,
            triangle: triangle as usize,
            color: (discarded == 0).then(|| color.map(f32::from_bits)),
        })
    }
}

const HELPERS: &str = include_str!("trace.glsl");
const FRAGMENT_OUTPUTS: &str = "layout(location = 0) out uvec4 ff_probe_page[4];";
const DELIVER: &str = "uvec4[](ff_probe_head, ff_probe_a, ff_probe_b, ff_probe_c)";

fn report(id: SiteId, site: &Site) -> String {
    // A site counts from 1, which leaves 0 for a slot that nothing has filled.
    let put = |chunk: &super::Chunk| format!("ff_probe_put({}u, {})", id.0 + 1, chunk.as_words());
    site.chunks.iter().map(put).collect::<Vec<_>>().join(", ")
}

/// A fragment stage that goes with the user's own vertex stage.
/// Its `discard` takes effect only while `ff_probe_discards` is set.
pub(crate) fn fragment(marked: &Marked) -> Source {
    let helpers = format!(
        "#define FF_PROBE_START ff_probe_first
{HELPERS}
uniform int ff_probe_object;
uniform bool ff_probe_discards;
{FRAGMENT_OUTPUTS}"
    );
    let ending = format!(
        "if (ff_probe_object > 0) {{
    ff_probe_head = uvec4(ff_probe_object, ff_probe_triangle, ff_probe_discarded, 0);
    ff_probe_a = floatBitsToUint({});
}}
ff_probe_page = {DELIVER};
if (ff_probe_discarded && ff_probe_discards) discard;",
        marked.color
    );
    marked.harnessed(&helpers, report, &ending)
}

/// A vertex stage to draw as points, and the fragment stage that hands its pages on.
pub(crate) fn vertex(marked: &Marked) -> [Source; 2] {
    let helpers = format!(
        "#define FF_PROBE_START (ff_probe_first + {SLOTS} * gl_InstanceID)
{HELPERS}
flat out uvec4 ff_probe_relay[4];"
    );
    let ending = format!(
        "ff_probe_relay = {DELIVER};
gl_Position = vec4((2.0 * float(gl_InstanceID) + 1.0) / {VERTEX_PAGES}.0 - 1.0, 0.0, 0.0, 1.0);"
    );
    let mut relay = Source::empty(marked.head.root.clone());
    let text = format!(
        "#version 330 core
flat in uvec4 ff_probe_relay[4];
{FRAGMENT_OUTPUTS}
void main() {{ ff_probe_page = ff_probe_relay; }}"
    );
    relay.push_line(&text, None);
    [marked.harnessed(&helpers, report, &ending), relay]
}
