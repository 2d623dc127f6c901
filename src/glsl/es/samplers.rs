//! The samplers that ES lacks, and arrays of samplers with an index that is not constant.
//!
//! A 1D texture is stored as a 2D one with a single row, and a rectangle as a 2D one too.

use super::compounds::{global_for, is_compound};
use super::draft::Draft;
use crate::base::error::Result;
use crate::base::message;
use crate::glsl::front::Shader;
use crate::glsl::front::built_in::Overload;
use crate::glsl::front::symbols::Storage;
use crate::glsl::front::syntax::{ExprId, ExprKind};
use crate::glsl::front::types::{Scalar, Type};

/// The most bytes that one call may grow to, when it is written out for each element.
const CALL_LIMIT: usize = 1 << 18;

/// The shape of a sampler that becomes a 2D one.
fn former_shape(ty: &Type) -> Option<&'static str> {
    match *ty {
        Type::Sampler(_, shape @ ("1D" | "1DShadow" | "2DRect" | "2DRectShadow")) => Some(shape),
        _ => None,
    }
}

/// Renames the types, and gives each uniform of such a type with the shape that it had.
pub(super) fn rewrite_types(draft: &mut Draft) -> Vec<(String, &'static str)> {
    let mut has_any = false;
    for (token, word) in draft.shader.tokens.texts().enumerate() {
        let is_kept = word.contains("sampler") && !draft.spell(token..token + 1).is_empty();
        if is_kept && Type::named(word).as_ref().and_then(former_shape).is_some() {
            draft.replace(token, word.replace("1D", "2D").replace("Rect", ""));
            has_any = true;
        }
    }
    let mut shapes = Vec::new();
    for (uniform, ty) in draft.variables(Storage::Uniform).iter().filter(|_| has_any) {
        shapes.extend(draft.leaves(ty).iter().filter_map(|leaf| {
            Some((format!("{}{}", uniform.name, leaf.path), former_shape(leaf.ty.element())?))
        }));
    }
    shapes
}

/// Fits the arguments of a built-in function to the 2D sampler that it now gets.
pub(super) fn adapt_look_up(draft: &mut Draft, id: ExprId, known: &Overload, arguments: &[ExprId]) {
    match known.parameters.first().and_then(|(ty, _)| former_shape(ty)) {
        Some("1D") => adapt_row(draft, id, known, arguments, false),
        Some("1DShadow") => adapt_row(draft, id, known, arguments, true),
        Some(_) => adapt_rectangle(draft, known, arguments),
        None => {}
    }
}

fn adapt_row(
    draft: &mut Draft,
    id: ExprId,
    known: &Overload,
    arguments: &[ExprId],
    is_shadow: bool,
) {
    let name = known.name.as_str();
    if name == "textureSize" {
        return draft.wrap(id, "", ".x");
    }
    let (coordinate_type, _) = &known.parameters[1];
    let (before, after) = match *coordinate_type {
        Type::INT => ("ivec2(", ", 0)"),
        Type::FLOAT => ("vec2(", ", 0.5)"),
        Type::Vector(_, 2) => ("(", ").xyy"),
        Type::Vector(_, 3) => ("(", ") * vec3(1.0, 0.0, 1.0)"),
        _ if is_shadow => ("(", ").xwzw"),
        _ => ("(", ").xww"),
    };
    draft.wrap(arguments[1], before, after);
    if name.contains("Grad") {
        arguments[2..4].iter().for_each(|&slope| draft.wrap(slope, "vec2(", ", 0.0)"));
    }
    if name.contains("Offset") {
        let offset = known.parameters.iter().rposition(|(ty, _)| *ty == Type::INT);
        offset.into_iter().for_each(|at| draft.wrap(arguments[at], "ivec2(", ", 0)"));
    }
}

/// A rectangle's coordinates count texels, and it has no levels.
fn adapt_rectangle(draft: &mut Draft, known: &Overload, arguments: &[ExprId]) {
    match known.name.as_str() {
        "textureSize" => draft.wrap(arguments[0], "", ", 0"),
        "texelFetch" | "texelFetchOffset" => draft.wrap(arguments[1], "", ", 0"),
        name => {
            let sampler = draft.spell(draft.tokens_of(arguments[0]));
            let scaled = if name.contains("Grad") { 1..4 } else { 1..2 };
            for at in scaled {
                let (Type::Vector(Scalar::Float, size), _) = known.parameters[at] else { continue };
                let ones = ", 1.0".repeat(usize::from(size) - 2);
                let after = format!(") / vec{size}(textureSize({sampler}, 0){ones})");
                draft.wrap(arguments[at], "(", &after);
            }
        }
    }
}

/// Runs `rewrite` on the call `id`. If an argument picks a sampler by a variable, it then writes
/// the call out for each element: `f(maps[i])` becomes `i == 1 ? f(maps[1]) : f(maps[0])`.
/// It says whether it did.
pub(super) fn for_each_element(
    draft: &mut Draft,
    id: ExprId,
    arguments: &[ExprId],
    rewrite: impl FnOnce(&mut Draft),
) -> Result<bool> {
    let picks: Vec<_> =
        arguments.iter().flat_map(|&argument| variable_indices(draft, argument)).collect();
    let whole = draft.tokens_of(id);
    // The indices go into globals, so that each is worked out only once.
    let mut indices = String::new();
    for &(index, _) in &picks {
        let (global, tokens) = (format!("ff_es_index{}", index.0), draft.tokens_of(index));
        draft.declare_above(whole.start, format!("int {global};"));
        indices += &format!("{global} = int(({})), ", draft.spell(tokens.clone()));
        draft.replace_all(tokens, format!("@{}@", index.0));
    }
    rewrite(draft);
    if picks.is_empty() {
        return Ok(false);
    }
    let (put, take) = if is_compound(draft.shader.symbols.type_of(id)) {
        global_for(draft, id)
    } else {
        Default::default()
    };
    let mut text = format!("{put}({})", draft.spell(whole.clone()));
    for &(ExprId(index), length) in &picks {
        if text.len().saturating_mul(length) > CALL_LIMIT {
            return Err(draft.error(whole.start, message::TooManySamplerChoices));
        }
        let call = |element: usize| text.replace(&format!("@{index}@"), &element.to_string());
        let tests = (1..length)
            .map(|element| format!("ff_es_index{index} == {element} ? {} : ", call(element)));
        text = format!("({}{})", tests.collect::<String>(), call(0));
    }
    draft.replace_all(whole, format!("{take}(({indices}{text}))"));
    Ok(true)
}

/// The indices in `lamps[i].maps[j]` that are not constant, each with the length of its array.
fn variable_indices(draft: &Draft, mut id: ExprId) -> Vec<(ExprId, usize)> {
    let Shader { tree, symbols, .. } = draft.shader;
    let (mut indices, ty) = (Vec::new(), symbols.type_of(id));
    if ty.components().is_some() || !draft.contains(ty, |ty| matches!(ty, Type::Sampler(..))) {
        return indices;
    }
    while let ExprKind::Field(base, _) | ExprKind::Index(base, _) | ExprKind::Group(base) =
        tree[id].kind
    {
        if let (ExprKind::Index(_, index), Type::Array(_, Some(length))) =
            (&tree[id].kind, symbols.type_of(base))
            && !draft.is_constant[index.0]
        {
            indices.push((*index, *length));
        }
        id = base;
    }
    indices
}
