//! Passes a struct or an array through a global, where WebGL's operators cannot take one.

use super::draft::Draft;
use crate::glsl::front::syntax::ExprId;
use crate::glsl::front::types::Type;

pub(super) fn is_compound(ty: &Type) -> bool {
    matches!(ty, Type::Struct(_) | Type::Array(..))
}

/// WebGL's `?:` cannot give a struct or an array, and its comma cannot give an array. So each of
/// the `results` goes into a global: `c ? a : b` becomes `take(c ? put(a) : put(b))`.
pub(super) fn pass_through_global(draft: &mut Draft, id: ExprId, results: &[ExprId]) {
    let (put, take) = global_for(draft, id);
    results.iter().for_each(|&result| draft.wrap(result, &format!("{put}(("), "))"));
    draft.wrap(id, &format!("{take}(("), "))");
}

/// The functions that put a value of the type of `id` into a global, and take it out again.
pub(super) fn global_for(draft: &mut Draft, id: ExprId) -> (String, String) {
    let ty = draft.type_name(draft.shader.symbols.type_of(id));
    let suffix = ty.trim_matches(['_', ']']).replace('[', "_of");
    let [global, put, take] = ["kept", "put", "take"].map(|word| format!("ff_es_{word}_{suffix}"));
    let declaration = format!(
        "{ty} {global}; bool {put}({ty} ff_es_a) {{ {global} = ff_es_a; return true; }} \
         {ty} {take}(bool ff_es_a) {{ return {global}; }}"
    );
    draft.declare_above(draft.tokens_of(id).start, declaration);
    (put, take)
}
