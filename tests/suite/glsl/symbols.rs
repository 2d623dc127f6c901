//! GLSL 1.20's built-ins as Khronos's reference compiler lists them: a list that is not ours.

use std::process::Command;

use crate::common::*;

/// The functions of chapter 8 of the GLSL 1.20 specification.
pub const FUNCTIONS: &str = "radians degrees sin cos tan asin acos atan pow exp log exp2 log2 sqrt \
    inversesqrt abs sign floor ceil fract mod min max clamp mix step smoothstep length distance \
    dot cross normalize ftransform faceforward reflect refract matrixCompMult outerProduct \
    transpose lessThan lessThanEqual greaterThan greaterThanEqual equal notEqual any all not \
    texture1D texture1DProj texture1DLod texture1DProjLod texture2D texture2DProj texture2DLod \
    texture2DProjLod texture3D texture3DProj texture3DLod texture3DProjLod textureCube \
    textureCubeLod shadow1D shadow2D shadow1DProj shadow2DProj shadow1DLod shadow2DLod \
    shadow1DProjLod shadow2DProjLod dFdx dFdy fwidth noise1 noise2 noise3 noise4";

#[derive(Clone, Debug)]
pub struct Symbol {
    pub name: String,
    /// A variable's qualifier, such as `uniform` or `in`.
    pub qualifier: String,
    /// A variable's type or its element's, or a function's result; empty for a struct.
    pub ty: String,
    pub is_array: bool,
    /// A function's parameters, or a struct's fields: each a type and a name.
    pub parts: Vec<(String, String)>,
}

impl Symbol {
    pub fn is_function(&self) -> bool {
        !self.name.starts_with("gl_")
    }
}

/// The variables, constants and function overloads of a stage: `vert` or `frag`.
pub fn of_stage(stage: &str) -> Vec<Symbol> {
    let folder = Folder::new();
    let file = folder.write(format!("empty.{stage}"), "#version 120\nvoid main() {}\n");
    let listing =
        succeeds(Command::new("glslangValidator").arg("--dump-builtin-symbols").arg(file)).stdout;
    let entries = listing.lines().filter_map(|line| line.split_once(":  "));
    let is_standard = |(name, text): &(&str, &str)| match name.starts_with("gl_") {
        true => !text.contains('<') && !text.starts_with("temp"),
        false => FUNCTIONS.split_whitespace().any(|function| function == *name),
    };
    entries.filter(is_standard).map(|(name, text)| symbol(name, text)).collect()
}

fn symbol(name: &str, text: &str) -> Symbol {
    let (head, list) = text.split_once(['(', '{']).unwrap_or((text, ""));
    let parts =
        list.split([')', '}']).next().unwrap().split(',').filter(|part| !part.trim().is_empty());
    let last_word = |text: &str| text.split_whitespace().last().unwrap().to_owned();
    Symbol {
        name: name.to_owned(),
        qualifier: head
            .split(' ')
            .find(|word| !matches!(*word, "smooth" | "flat"))
            .unwrap()
            .to_owned(),
        ty: type_in(head),
        is_array: head.contains("array of"),
        parts: parts.map(|part| (type_in(part), last_word(part))).collect(),
    }
}

/// `vec3` for "global 3-component vector of float", and so on.
fn type_in(text: &str) -> String {
    let words: Vec<&str> = text.split_whitespace().collect();
    let is_basic =
        |word: &&&str| matches!(**word, "float" | "int" | "bool") || word.starts_with("sampler");
    let Some(basic) = words.iter().find(is_basic) else { return String::new() };
    let before = |word: &str| words.windows(2).find(|pair| pair[1] == word).map(|pair| pair[0]);
    match (before("vector"), before("matrix")) {
        (Some(size), _) => format!("{}vec{}", basic[..1].replace('f', ""), &size[..1]),
        (_, Some(shape)) => format!("mat{}", shape.replace('X', "x")),
        _ => (*basic).to_owned(),
    }
}

#[test]
fn the_reference_compiler_has_every_function_of_the_specification() {
    let symbols = [of_stage("vert"), of_stage("frag")].concat();
    for name in FUNCTIONS.split_whitespace() {
        assert!(symbols.iter().any(|symbol| symbol.name == name), "{name}");
    }
    // Section 7.5 declares this many uniforms.
    assert_eq!(of_stage("vert").iter().filter(|symbol| symbol.qualifier == "uniform").count(), 39);
}
