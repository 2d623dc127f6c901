//! Takes the prefixes and suffixes off an input's name, so that `aVertexPosition` is `position`.

use crate::base::names::words;

/// Words that say how an input is passed, or its type, and nothing about what it is.
const AFFIXES: &str = "a u v i g m in my s attr attrib attribute uniform vertex vert vtx mc \
                       matrix mat mat3 mat4 mtx matriz transform transformation 0 os";

/// The name without its affixes, in every way that they can be taken off, longest first.
pub(super) fn stems(name: &str) -> Vec<String> {
    let words = words(name);
    let is_affix = |word: &&String| AFFIXES.split(' ').any(|affix| affix == *word);
    let leading = words.iter().take_while(is_affix).count();
    let trailing = words.iter().rev().take_while(is_affix).count();
    let mut stems = Vec::new();
    for start in 0..=leading {
        for end in (words.len() - trailing..=words.len()).rev().filter(|&end| end > start) {
            let stem = words[start..end].concat();
            // `Pmatrix` and `vertexnormal` hide their affixes inside one word.
            stems.extend(
                stem.strip_suffix("matrix").or(stem.strip_prefix("vertex")).map(str::to_owned),
            );
            stems.push(stem);
        }
    }
    stems
}
