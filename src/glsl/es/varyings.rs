//! Links the stages by the desktop's rules: by name, by block or by location.
//!
//! Each vector or matrix that the fragment stage reads travels in a varying of its own.

use super::declarations::layout_number;
use super::draft::Draft;
use crate::base::error::Result;
use crate::base::message::{self, Message};
use crate::glsl::front::symbols::{Storage, Variable};
use crate::glsl::front::syntax::StatementKind;
use crate::glsl::front::types::Type;

/// More than any driver has room for.
const VARYING_LIMIT: usize = 256;

/// A variable or a member of a block, as one stage declares it.
struct Varying {
    /// `name`, or `Block.member`.
    name: String,
    /// The location that it or its block asks for, and in a block which member it is.
    location: Option<(usize, usize)>,
    /// How the stage's own code reaches it.
    path: String,
    ty: Type,
    qualifiers: Vec<usize>,
    token: usize,
    is_read: bool,
}

impl Varying {
    fn has(&self, draft: &Draft, qualifier: &str) -> bool {
        draft.shader.tokens.has(&self.qualifiers, qualifier)
    }

    fn interpolation(&self, draft: &Draft) -> &'static str {
        ["flat", "noperspective"].into_iter().find(|word| self.has(draft, word)).unwrap_or("smooth")
    }

    /// Its vectors and matrices, each as the printed text reaches it.
    fn parts(&self, draft: &Draft) -> Vec<(String, Type)> {
        let parts = draft.leaves(&self.ty).into_iter().flat_map(|leaf| {
            let path = draft.names.of_path(&format!("{}{}", self.path, leaf.path));
            match leaf.ty {
                Type::Array(element, length) => (0..length.unwrap_or(1).min(VARYING_LIMIT))
                    .map(|index| (format!("{path}[{index}]"), (*element).clone()))
                    .collect(),
                ty => vec![(path, ty)],
            }
        });
        parts.take(VARYING_LIMIT).collect()
    }
}

pub(super) fn connect(vertex: &mut Draft, fragment: &mut Draft) -> Result {
    let outputs = declared(vertex, Storage::Output);
    let mut count = 0;
    for input in declared(fragment, Storage::Input).iter().filter(|input| input.is_read) {
        let by_location = outputs
            .iter()
            .find(|output| output.location.is_some() && output.location == input.location);
        let Some(output) =
            by_location.or_else(|| outputs.iter().find(|output| output.name == input.name))
        else {
            // The translator has already refused a plain varying that the user's own code reads.
            if input.location.is_none() && !input.name.contains('.') {
                continue;
            }
            let declaration = format!("out {} {};", type_name(fragment, input), input.name);
            let missing = message::InputWithoutOutput { name: &input.name, declaration };
            return Err(fragment.error(input.token, missing));
        };
        check(vertex, output, fragment, input)?;
        let interpolation = input.interpolation(fragment);
        let qualifier = match interpolation {
            "flat" => "flat ",
            _ if input.has(fragment, "centroid") => "centroid ",
            _ => "",
        };
        // ES lacks `noperspective`. Multiplying by w here and by 1/w there undoes the correction.
        let (times_w, over_w) = match interpolation {
            "noperspective" => (" * gl_Position.w", " * gl_FragCoord.w"),
            _ => ("", ""),
        };
        for ((from, _), (to, ty)) in output.parts(vertex).into_iter().zip(input.parts(fragment)) {
            let (ty, name) = (fragment.type_name(&ty), format!("ff_es_varying{count}"));
            vertex.main.declarations.push(format!("{qualifier}out {ty} {name};"));
            vertex.main.outputs.push(format!("{name} = {from}{times_w};"));
            fragment.main.declarations.push(format!("{qualifier}in {ty} {name};"));
            fragment.main.inputs.push(format!("{to} = {name}{over_w};"));
            count += 1;
        }
    }
    Ok(())
}

fn type_name(draft: &Draft, varying: &Varying) -> String {
    draft.shader.symbols.type_name(&varying.ty)
}

fn check(vertex: &Draft, output: &Varying, fragment: &Draft, input: &Varying) -> Result {
    let (name, error) = (&input.name, |message: Message| Err(fragment.error(input.token, message)));
    let has_open_array = |draft: &Draft, varying: &Varying| {
        draft.contains(&varying.ty, |ty| matches!(ty, Type::Array(_, None)))
    };
    if has_open_array(vertex, output) || has_open_array(fragment, input) {
        return error(message::VaryingLengthUnknown { name }.into());
    }
    // An array without a length is as long as each stage needs it, so only its elements count.
    let elements = |draft: &Draft, varying: &Varying| -> Vec<Type> {
        draft.leaves(&varying.ty).iter().map(|leaf| leaf.ty.element().clone()).collect()
    };
    if elements(vertex, output) != elements(fragment, input) {
        let (here, there) = (type_name(fragment, input), type_name(vertex, output));
        return error(message::TypesDifferBetweenStages { name, here, there }.into());
    }
    let (here, there) = (input.interpolation(fragment), output.interpolation(vertex));
    let must_agree =
        [vertex, fragment].iter().all(|draft| draft.shader.tokens.version.desktop() < 440);
    if must_agree && here != there {
        return error(message::InterpolationDiffers { name, here, there }.into());
    }
    Ok(())
}

fn declared(draft: &Draft, storage: Storage) -> Vec<Varying> {
    let mut varyings = Vec::new();
    for (variable, ty) in draft.variables(storage) {
        if variable.in_block {
            varyings.extend(members(draft, variable, &ty));
        } else if variable.built_in.is_none() || variable.name == "gl_ClipDistance" {
            let location = layout_number(&draft.shader.tokens, &variable.qualifiers, "location");
            varyings.push(Varying {
                name: variable.name.clone(),
                location: location.map(|location| (location, 0)),
                path: variable.name.clone(),
                ty,
                qualifiers: variable.qualifiers.clone(),
                token: variable.declared_at.unwrap_or(0),
                is_read: variable.is_read,
            });
        }
    }
    varyings
}

/// The members that `variable` stands for: all of an instance's, or the one that it is itself.
fn members(draft: &Draft, variable: &Variable, ty: &Type) -> Vec<Varying> {
    let (tokens, declared_at) = (&draft.shader.tokens, variable.declared_at.unwrap_or(0));
    let StatementKind::InterfaceBlock(block) = &draft.shader.tree.item_at(declared_at).kind else {
        return Vec::new();
    };
    let elements: Vec<String> = match ty {
        Type::Array(_, length) if block.instance.is_some() => {
            (0..length.unwrap_or(1).min(VARYING_LIMIT)).map(|index| format!("[{index}]")).collect()
        }
        _ => vec![String::new()],
    };
    let declarators = block.members.iter().flat_map(|member| {
        member.declarators.iter().map(move |declarator| (member, declarator.name))
    });
    let location = |qualifiers| layout_number(tokens, qualifiers, "location");
    let mut members = Vec::new();
    for element in &elements {
        for (index, (member, token)) in declarators.clone().enumerate() {
            let name = tokens.text(token);
            let (path, ty, place) = match ty.element() {
                Type::Struct(id) if block.instance.is_some() => {
                    let field = &draft.shader.symbols[id].fields[index];
                    (format!("{}{element}.{name}", variable.name), &field.ty, members.len())
                }
                _ if token == declared_at => (name.to_owned(), ty, index),
                _ => continue,
            };
            members.push(Varying {
                name: format!("{}{element}.{name}", tokens.text(block.name)),
                location: (location(&member.qualifiers).map(|start| (start, 0)))
                    .or(location(&block.qualifiers).map(|start| (start, place))),
                path,
                ty: ty.clone(),
                qualifiers: [&block.qualifiers[..], &member.qualifiers].concat(),
                token,
                is_read: variable.is_read,
            });
        }
    }
    members
}
