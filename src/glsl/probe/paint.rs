//! The harness that keeps one value for every pixel.
//!
//! Its output has the value's first three numbers, and in `w` one of the marks below. A pixel
//! that nothing covers keeps the 0 that it was cleared to.

use super::{Chunk, Marked, Site, SiteId};
use crate::glsl::source::Source;

pub(crate) const ORDINARY: f32 = 1.0;
pub(crate) const UNREACHED: f32 = 2.0;
pub(crate) const NAN: f32 = 3.0;
pub(crate) const INFINITE: f32 = 4.0;

const HELPERS: &str = include_str!("paint.glsl");

fn report(chosen: &[SiteId]) -> impl Fn(SiteId, &Site) -> String {
    move |id, site| {
        if !chosen.contains(&id) {
            return "ff_probe_pass()".into();
        }
        let faults = |chunk: &Chunk| format!("ff_probe_faults({})", chunk.as_floats());
        let faults: Vec<String> = site.chunks.iter().map(faults).collect();
        format!("ff_probe_keep({}, {})", site.chunks[0].as_floats(), faults.join(" + "))
    }
}

/// A vertex stage that hands on the value of the `chosen` sites.
pub(crate) fn vertex(marked: &Marked, chosen: &[SiteId]) -> Source {
    let helpers = format!("{HELPERS}\nout vec3 ff_probe_relay[2];");
    let ending = "ff_probe_relay = vec3[](ff_probe_value, ff_probe_state);";
    marked.harnessed(&helpers, report(chosen), ending)
}

/// A fragment stage that gives the value of the `chosen` sites, or with `None` that of [`vertex`].
pub(crate) fn fragment(marked: &Marked, chosen: Option<&[SiteId]>) -> Source {
    let (input, take) = match chosen {
        Some(_) => ("", ""),
        None => (
            "in vec3 ff_probe_relay[2];",
            "ff_probe_value = ff_probe_relay[0]; ff_probe_state = ff_probe_relay[1];",
        ),
    };
    let helpers = format!("{HELPERS}\n{input}\nout vec4 ff_probe_paint;");
    let ending = format!(
        "{take}
bvec3 ff_probe_is = greaterThan(ff_probe_state, vec3(0.0));
ff_probe_paint = vec4(ff_probe_value, ff_probe_is.y ? {NAN:?} : ff_probe_is.z ? {INFINITE:?}
                                    : ff_probe_is.x ? {UNREACHED:?} : {ORDINARY:?});
if (ff_probe_discarded) discard;"
    );
    marked.harnessed(&helpers, report(chosen.unwrap_or_default()), &ending)
}
