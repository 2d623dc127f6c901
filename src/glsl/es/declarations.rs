//! The qualifiers, lengths and first values that ES does not allow in a declaration.

use super::constant::Constants;
use super::draft::Draft;
use crate::base::error::Result;
use crate::base::message;
use crate::glsl::Stage;
use crate::glsl::front::constant::number_count;
use crate::glsl::front::symbols::{Storage, Variable, VariableId};
use crate::glsl::front::syntax::{
    Declaration, ExprKind, FunctionSyntax, InterfaceBlock, Statement, StatementKind,
};
use crate::glsl::front::tokens::Tokens;
use crate::glsl::front::types::Type;
use crate::glsl::front::{Shader, lexer};

/// The least `gl_MaxClipDistances` of OpenGL 3.3.
const CLIP_DISTANCES: u32 = 8;

type Initializers = Vec<(String, Vec<f64>)>;

/// Gives the first values of the uniforms, which it takes out of the text.
pub(super) fn rewrite(draft: &mut Draft) -> Result<Initializers> {
    let Shader { tokens, tree, symbols, .. } = draft.shader;
    let constants = Constants::of(draft.shader);
    for (id, variable) in symbols.each_variable() {
        if let Type::Array(element, None) = &variable.ty {
            let length = array_length(draft.shader, &constants, id);
            draft.types[id.0] = Type::Array(element.clone(), length);
        }
        fill_in_length(draft, variable, id);
        if variable.initial_value.is_some_and(|value| !draft.is_constant[value.0]) {
            let constness =
                variable.qualifiers.iter().filter(|&&token| tokens.text(token) == "const");
            constness.for_each(|&token| draft.replace(token, ""));
        }
        if variable.name == "gl_ClipDistance" {
            // The desktop lab turns on no clip plane, so there too this is only a varying.
            let length = declared_clip_distances(tokens).unwrap_or(CLIP_DISTANCES);
            draft.declare_above(0, format!("float ff_es_ClipDistance[{length}];"));
            draft.types[id.0] = Type::Array(Box::new(Type::FLOAT), Some(length as usize));
        }
    }
    let mut initializers = Vec::new();
    for item in &tree.items {
        match &item.kind {
            StatementKind::Declaration(declaration) => {
                initializers.extend(rewrite_globals(draft, &constants, item, declaration)?)
            }
            StatementKind::Function(syntax) => rewrite_signature(draft, item, syntax),
            StatementKind::InterfaceBlock(block) => rewrite_block(draft, item, block),
            StatementKind::Requalify(names)
                if tokens.text(item.tokens.start) == "invariant"
                    && names.iter().any(|&name| tokens.text(name) == "gl_Position") =>
            {
                draft.replace_all(item.tokens.clone(), "invariant gl_Position;".into())
            }
            _ => draft.remove(item.tokens.clone()),
        }
    }
    Ok(initializers)
}

/// The 4 of `float gl_ClipDistance[4]`, if the shader declares the built-in again.
fn declared_clip_distances(tokens: &Tokens) -> Option<u32> {
    let is_declared =
        |&ty: &usize| tokens.text(ty) == "float" && tokens.text(ty + 1) == "gl_ClipDistance";
    let length = (0..tokens.list.len()).find(is_declared)? + 3;
    lexer::integer(tokens.text(length)).filter(|_| tokens.text(length + 1) == "]")
}

/// The length of an array that the front end does not know: the value between its brackets, or
/// if they are empty, one more than its highest index.
fn array_length(shader: &Shader, constants: &Constants, variable: VariableId) -> Option<usize> {
    let Shader { tokens, tree, symbols, .. } = shader;
    let number = |id| constants.value(id)?.first().map(|&number| number as usize);
    if let Some(name) = symbols[variable].declared_at
        && tokens.text(name + 1) == "["
        && tokens.text(name + 2) != "]"
    {
        return number(tree.ids().filter(|&id| tree[id].tokens.start == name + 2).last()?);
    }
    let indices = tree.expressions.iter().filter_map(|expression| {
        let ExprKind::Index(base, index) = expression.kind else { return None };
        let ExprKind::Name(token) = tree[base].kind else { return None };
        (symbols.variable_at(token) == Some(variable)).then(|| number(index))?
    });
    Some(indices.max().unwrap_or(0) + 1)
}

fn fill_in_length(draft: &mut Draft, variable: &Variable, id: VariableId) {
    if let (Some(name), Type::Array(_, Some(length))) = (variable.declared_at, &draft.types[id.0])
        && [1, 2].map(|ahead| draft.shader.tokens.text(name + ahead)) == ["[", "]"]
    {
        draft.replace(name + 2, format!("{length}]"));
    }
}

/// The number after `name =` in a `layout(…)` among `qualifiers`.
pub(super) fn layout_number(tokens: &Tokens, qualifiers: &[usize], name: &str) -> Option<usize> {
    let layouts = qualifiers.iter().filter(|&&token| tokens.text(token) == "layout");
    let inside =
        layouts.flat_map(|&start| (start..).take_while(|&token| tokens.text(token) != ")"));
    let token = inside.filter(|&token| tokens.text(token) == name).last()?;
    lexer::integer(tokens.text(token + 2)).map(|number| number as usize)
}

fn rewrite_globals(
    draft: &mut Draft,
    constants: &Constants,
    item: &Statement,
    declaration: &Declaration,
) -> Result<Initializers> {
    let Shader { tokens, symbols, stage, .. } = draft.shader;
    let declarators = declaration.declarators.iter();
    let declared: Vec<_> = declarators
        .filter_map(|declarator| Some((declarator, symbols.variable_at(declarator.name)?)))
        .collect();
    let Some(&(_, first_id)) = declared.first() else {
        match declaration.ty.fields {
            Some(_) => draft.remove(item.tokens.start..declaration.ty.tokens.start),
            None => draft.remove(item.tokens.clone()),
        }
        return Ok(Vec::new());
    };
    let first = &symbols[first_id];
    if first.built_in.is_some() {
        draft.remove(item.tokens.clone());
        return Ok(Vec::new());
    }

    let is_constant =
        |id: VariableId| symbols[id].initial_value.is_none_or(|value| draft.is_constant[value.0]);
    let qualifiers = match first.storage {
        Storage::Const if declared.iter().all(|&(_, id)| is_constant(id)) => "const".into(),
        Storage::Uniform => "uniform".into(),
        // WebGL counts even an attribute that nothing reads, and lets no two share a location.
        Storage::Input
            if *stage == Stage::Vertex && declared.iter().any(|&(_, id)| symbols[id].is_read) =>
        {
            let asked = |input: &Variable| layout_number(tokens, &input.qualifiers, "location");
            let earlier = symbols.variables[..first_id.0].iter();
            let mut earlier =
                earlier.filter(|other| other.storage == Storage::Input && other.is_read);
            let location =
                asked(first).filter(|&own| earlier.all(|other| asked(other) != Some(own)));
            location.map_or("in".into(), |location| format!("layout(location = {location}) in"))
        }
        _ => String::new(),
    };
    if !declaration.qualifiers.is_empty() {
        draft.replace_all(item.tokens.start..declaration.ty.tokens.start, qualifiers);
    }
    // In `float[] a = …`, the length comes from a value that may be about to go.
    let open_size = declaration.ty.array.as_ref().filter(|size| size.length.is_none());
    open_size.iter().for_each(|size| draft.remove(size.tokens.clone()));

    let mut initializers = Vec::new();
    for &(declarator, id) in &declared {
        let (variable, name) = (&symbols[id], draft.names.of(&symbols[id].name));
        if let (Some(_), Type::Array(_, Some(length))) = (open_size, &draft.types[id.0]) {
            draft.append(declarator.name, &format!("[{length}]"));
        }
        if variable.declared_at != Some(declarator.name) {
            // An array is declared again, with its length. The first declaration has that now.
            draft.replace(declarator.name, format!("ff_es_again{}", declarator.name));
        }
        let Some(value) = declarator.value else { continue };
        let value_tokens = draft.tokens_of(value);
        if variable.storage == Storage::Uniform {
            let unknown = message::UniformValueUnknown { name: &variable.name };
            let numbers =
                constants.value(value).ok_or_else(|| draft.error(value_tokens.start, unknown))?;
            initializers.extend(by_leaf(draft, &variable.name, &draft.types[id.0], numbers));
        } else if draft.is_constant[value.0] {
            continue;
        } else {
            let (function, value) =
                (format!("ff_es_set{}()", id.0), draft.spell(value_tokens.clone()));
            draft.append(item.tokens.end - 1, &format!(" void {function} {{ {name} = {value}; }}"));
            draft.main.initializers.push(format!("{function};"));
        }
        draft.remove(value_tokens.start - 1..value_tokens.end);
    }
    Ok(initializers)
}

/// Shares out a uniform's numbers among the names that a driver has for its parts.
fn by_leaf(draft: &Draft, name: &str, ty: &Type, numbers: &[f64]) -> Initializers {
    let mut numbers = numbers.iter().copied();
    let leaves = draft.leaves(ty).into_iter().map(|leaf| {
        let count = number_count(&draft.shader.symbols, &leaf.ty).unwrap_or(0);
        (format!("{name}{}", leaf.path), numbers.by_ref().take(count).collect())
    });
    leaves.collect()
}

/// ES wants a parameter's qualifiers in one order, and none on a result.
fn rewrite_signature(draft: &mut Draft, item: &Statement, syntax: &FunctionSyntax) {
    draft.remove(item.tokens.start..syntax.returns.tokens.start);
    let tokens = &draft.shader.tokens;
    for parameter in &syntax.parameters {
        let Some(&first) = parameter.qualifiers.first() else { continue };
        let has = |word| tokens.has(&parameter.qualifiers, word);
        let qualifier = match (has("in"), has("out")) {
            (true, true) => "inout",
            (false, true) => "out",
            _ if has("inout") => "inout",
            _ => "",
        };
        draft.replace_all(first..parameter.ty.tokens.start, qualifier.into());
    }
}

/// A block of varyings becomes a struct, or plain variables if it has no instance.
fn rewrite_block(draft: &mut Draft, item: &Statement, block: &InterfaceBlock) {
    let tokens = &draft.shader.tokens;
    for member in &block.members {
        let start = member.qualifiers.first().copied().unwrap_or(member.ty.tokens.start);
        draft.remove(start..member.ty.tokens.start);
    }
    let is_uniform = tokens.has(&block.qualifiers, "uniform");
    let (start, end) = (item.tokens.start, item.tokens.end);
    if tokens.text(block.name) == "gl_PerVertex" {
        draft.remove(start..end);
    } else if is_uniform {
        // This is WebGL's only layout. The lab asks the driver where each member is.
        draft.replace_all(start..block.name, "layout(std140) uniform".into());
    } else if block.instance.is_some() {
        draft.replace_all(start..block.name + 1, format!("struct ff_es_Block{start}"));
    } else {
        draft.remove(start..block.name + 2);
        draft.remove(end - 2..end);
    }
}
