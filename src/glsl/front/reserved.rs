//! The words that cannot be names in core GLSL.

use std::collections::HashSet;
use std::sync::LazyLock;

use super::types::Type;

/// The keywords and reserved words of GLSL 3.30 that an older shader can have as names.
const IN_330: &str = "layout centroid flat smooth noperspective invariant switch case default \
    lowp mediump highp precision common partition active asm class union enum typedef template \
    this goto inline noinline volatile public static extern external interface long short \
    double half fixed unsigned superp input output hvec2 hvec3 hvec4 dvec2 dvec3 dvec4 fvec2 fvec3 \
    fvec4 sampler3DRect filter sizeof cast namespace using image1D image2D image3D imageCube \
    image1DArray image2DArray imageBuffer image1DShadow image2DShadow image1DArrayShadow \
    image2DArrayShadow";

/// Words that some compilers refuse under `#version 330`, and others take.
const IN_SOME_COMPILERS: &str = "packed row_major shared patch sample subroutine precise \
    image2DRect samplerCubeArray samplerCubeArrayShadow image2DMS image2DMSArray imageCubeArray \
    samplerExternalOES";

pub(crate) fn in_330(name: &str) -> bool {
    static WORDS: LazyLock<HashSet<&str>> = LazyLock::new(|| IN_330.split(' ').collect());
    WORDS.contains(name) || Type::named(name).is_some()
}

pub(crate) fn in_any_compiler(name: &str) -> bool {
    static WORDS: LazyLock<HashSet<&str>> =
        LazyLock::new(|| IN_SOME_COMPILERS.split(' ').collect());
    // The integer images and samplers, and the double matrices.
    let variant = name
        .strip_prefix(['i', 'u', 'd'])
        .filter(|rest| ["image", "sampler", "mat"].iter().any(|kind| rest.starts_with(kind)));
    let name = variant.unwrap_or(name);
    in_330(name) || WORDS.contains(name)
}
