//! Gives each fragment output the location that a desktop driver gives it.

use std::cmp::Reverse;

use super::declarations::layout_number;
use super::draft::Draft;
use crate::glsl::front::symbols::Storage;
use crate::glsl::front::types::{Scalar, Type};

/// Every WebGL 2 has this many, and the lab draws into no more.
const LOCATIONS: usize = 4;

/// Declares the real outputs, and gives the name of the user's one at location 0.
pub(super) fn connect(draft: &mut Draft) -> Option<String> {
    let tokens = &draft.shader.tokens;
    let mut outputs = draft.variables(Storage::Output);
    // An output with `index = 1` is only a factor for blending.
    outputs.retain(|(output, _)| {
        output.built_in.is_none() && layout_number(tokens, &output.qualifiers, "index") != Some(1)
    });
    let length = |ty: &Type| if let Type::Array(_, Some(length)) = ty { *length } else { 1 };
    let asked = |qualifiers: &[usize]| layout_number(tokens, qualifiers, "location");
    // As in Mesa, those that ask for a place get theirs first, and then the longest arrays.
    outputs.sort_by_key(|(output, ty)| (asked(&output.qualifiers).is_none(), Reverse(length(ty))));

    let (mut is_taken, mut shown) = ([false; LOCATIONS], None);
    for (output, ty) in outputs {
        let is_free =
            |&start: &usize| is_taken.iter().skip(start).take(length(&ty)).all(|taken| !taken);
        let Some(start) = asked(&output.qualifiers).or_else(|| (0..LOCATIONS).find(is_free)) else {
            continue;
        };
        let &Type::Vector(scalar, size) = ty.element() else { continue };
        for (index, location) in (0..length(&ty)).zip(start..LOCATIONS) {
            let mut value = draft.names.of(&output.name).to_owned();
            if let Type::Array(..) = ty {
                value += &format!("[{index}]");
            }
            // OpenGL fills the missing components from (0, 0, 0, 1).
            value += match size {
                1 => ", 0, 0, 1",
                2 => ", 0, 1",
                3 => ", 1",
                _ => "",
            };
            declare(draft, location, scalar, &value);
            is_taken[location] = true;
        }
        if start == 0 {
            shown = Some(output.name.clone());
        }
    }
    // WebGL draws nothing without it, not even depths.
    if !is_taken[0] {
        declare(draft, 0, Scalar::Float, "0, 0, 0, 1");
    }
    shown
}

fn declare(draft: &mut Draft, location: usize, scalar: Scalar, components: &str) {
    let (ty, name) = (draft.type_name(&Type::Vector(scalar, 4)), format!("ff_es_output{location}"));
    draft.main.declarations.push(format!("layout(location = {location}) out {ty} {name};"));
    draft.main.outputs.push(format!("{name} = {ty}({components});"));
}
