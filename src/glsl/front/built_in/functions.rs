//! The built-in functions: chapter 8 of the specifications.

use std::collections::HashMap;
use std::sync::LazyLock;

use crate::glsl::front::storage::Access;
use crate::glsl::front::types::{Scalar, Type};

#[derive(Debug)]
pub(crate) struct Overload {
    pub name: String,
    pub returns: Type,
    pub parameters: Vec<(Type, Access)>,
    /// The first version of GLSL that has it.
    pub since: u32,
    /// For a legacy texture look-up, the core function that does its work.
    pub core_name: Option<&'static str>,
}

/// A version, the names, and their signatures as `result parameter…`, with `&` for `out`.
/// `T`, `I`, `U` and `B` are float, int, uint and bool with 1 to 4 components, the same throughout
/// a signature; `#` is 2, 3 and 4 in turn.
const GENERAL: &[(u32, &str, &str)] = &[
    (110, "radians degrees sin cos tan asin acos atan exp log exp2 log2 sqrt inversesqrt", "T T"),
    (110, "abs sign floor ceil fract normalize dFdx dFdy fwidth", "T T"),
    (110, "atan pow mod min max step reflect", "T T T"),
    (110, "mod min max", "vec# vec# float"),
    (110, "clamp mix smoothstep faceforward", "T T T T"),
    (110, "clamp", "vec# vec# float float"),
    (110, "mix refract", "vec# vec# vec# float"),
    (110, "refract", "float float float float"),
    (110, "step", "vec# float vec#"),
    (110, "smoothstep", "vec# float float vec#"),
    (110, "length noise1", "float T"),
    (110, "distance dot", "float T T"),
    (110, "cross", "vec3 vec3 vec3"),
    (110, "ftransform", "vec4"),
    (110, "matrixCompMult", "mat# mat# mat#"),
    (
        110,
        "lessThan lessThanEqual greaterThan greaterThanEqual equal notEqual",
        "bvec# vec# vec#, bvec# ivec# ivec#, bvec# uvec# uvec#",
    ),
    (110, "equal notEqual", "bvec# bvec# bvec#"),
    (110, "any all", "bool bvec#"),
    (110, "not", "bvec# bvec#"),
    (110, "noise2", "vec2 T"),
    (110, "noise3", "vec3 T"),
    (110, "noise4", "vec4 T"),
    (
        120,
        "matrixCompMult",
        "mat2x3 mat2x3 mat2x3, mat2x4 mat2x4 mat2x4, mat3x2 mat3x2 mat3x2, \
        mat3x4 mat3x4 mat3x4, mat4x2 mat4x2 mat4x2, mat4x3 mat4x3 mat4x3",
    ),
    (120, "outerProduct", "mat2x# vec# vec2, mat3x# vec# vec3, mat4x# vec# vec4"),
    (120, "transpose", "mat2x# mat#x2, mat3x# mat#x3, mat4x# mat#x4"),
    (130, "sinh cosh tanh asinh acosh atanh trunc round roundEven", "T T"),
    (130, "abs sign", "I I"),
    (130, "min max", "I I I, ivec# ivec# int, U U U, uvec# uvec# uint"),
    (130, "clamp", "I I I I, ivec# ivec# int int, U U U U, uvec# uvec# uint uint"),
    (130, "mix", "T T T B"),
    (130, "modf", "T T &T"),
    (130, "isnan isinf", "B T"),
    (140, "inverse", "mat# mat#"),
    (150, "determinant", "float mat#"),
    (330, "floatBitsToInt", "I T"),
    (330, "floatBitsToUint", "U T"),
    (330, "intBitsToFloat", "T I"),
    (330, "uintBitsToFloat", "T U"),
];

/// A sampler's shape, the components of its coordinate, of a gradient, and of its size.
const SHAPES: [(&str, u8, u8, u8); 16] = [
    ("1D", 1, 1, 1),
    ("2D", 2, 2, 2),
    ("3D", 3, 3, 3),
    ("Cube", 3, 3, 2),
    ("2DRect", 2, 2, 2),
    ("1DArray", 2, 1, 2),
    ("2DArray", 3, 2, 3),
    ("Buffer", 1, 1, 1),
    ("2DMS", 2, 2, 2),
    ("2DMSArray", 3, 2, 3),
    ("1DShadow", 3, 1, 1),
    ("2DShadow", 3, 2, 2),
    ("CubeShadow", 4, 3, 2),
    ("2DRectShadow", 3, 2, 2),
    ("1DArrayShadow", 3, 1, 2),
    ("2DArrayShadow", 4, 2, 3),
];

/// The core look-ups. The legacy names have the shape after `texture`, as in `texture2DProjLod`.
const LOOK_UPS: [&str; 12] = [
    "texture",
    "textureProj",
    "textureLod",
    "textureProjLod",
    "textureGrad",
    "textureProjGrad",
    "textureOffset",
    "textureProjOffset",
    "textureLodOffset",
    "textureProjLodOffset",
    "textureGradOffset",
    "textureProjGradOffset",
];

#[derive(Default)]
struct Table(HashMap<String, Vec<Overload>>);

static TABLE: LazyLock<Table> = LazyLock::new(|| {
    let mut table = Table::default();
    for &(since, names, signatures) in GENERAL {
        for signature in signatures.split(',') {
            let is_generic = signature.contains(['T', 'I', 'U', 'B']);
            let sizes = if is_generic {
                1..=4
            } else if signature.contains('#') {
                2..=4
            } else {
                1..=1
            };
            for size in sizes {
                let words: Vec<_> =
                    signature.split_whitespace().map(|word| parameter(word, size)).collect();
                let ((returns, _), parameters) = (&words[0], &words[1..]);
                for name in names.split(' ') {
                    table.add(name, since, None, returns.clone(), parameters.to_vec());
                }
            }
        }
    }
    for shape @ (shape_name, ..) in SHAPES {
        for scalar in [Scalar::Float, Scalar::Int, Scalar::Uint] {
            if scalar == Scalar::Float || !shape_name.ends_with("Shadow") {
                table.add_queries(scalar, shape);
                LOOK_UPS.into_iter().for_each(|name| table.add_look_up(name, scalar, shape));
            }
        }
    }
    table
});

fn parameter(word: &str, size: u8) -> (Type, Access) {
    let access = if word.starts_with('&') { Access::Write } else { Access::Read };
    let ty = match word.trim_start_matches('&') {
        "T" => Type::Vector(Scalar::Float, size),
        "I" => Type::Vector(Scalar::Int, size),
        "U" => Type::Vector(Scalar::Uint, size),
        "B" => Type::Vector(Scalar::Bool, size),
        name => {
            Type::named(&name.replace('#', &size.to_string())).expect("the table names real types")
        }
    };
    (ty, access)
}

impl Table {
    fn add(
        &mut self,
        name: &str,
        since: u32,
        core_name: Option<&'static str>,
        returns: Type,
        parameters: Vec<(Type, Access)>,
    ) {
        let overload = Overload { name: name.to_owned(), returns, parameters, since, core_name };
        self.0.entry(name.to_owned()).or_default().push(overload);
    }

    /// `textureSize` and `texelFetch`, with the names that GL_EXT_gpu_shader4 gave them.
    fn add_queries(
        &mut self,
        scalar: Scalar,
        (shape, coordinate, gradient, size): (&'static str, u8, u8, u8),
    ) {
        let ints = |count| (Type::Vector(Scalar::Int, count), Access::Read);
        let sampler = (Type::Sampler(scalar, shape), Access::Read);
        let has_levels = !shape.contains("Rect") && shape != "Buffer";
        let mut measure = vec![sampler.clone()];
        measure.extend((has_levels && !shape.contains("MS")).then(|| ints(1)));
        let mut fetch = vec![sampler, ints(coordinate)];
        fetch.extend(has_levels.then(|| ints(1)));
        let mut queries = vec![("textureSize", Type::Vector(Scalar::Int, size), measure)];
        if !shape.contains("Shadow") && shape != "Cube" {
            let with_offset = [fetch.clone(), vec![ints(gradient)]].concat();
            self.add("texelFetchOffset", 130, None, Type::Vector(scalar, 4), with_offset);
            queries.push(("texelFetch", Type::Vector(scalar, 4), fetch));
        }
        for (name, returns, parameters) in queries {
            if !shape.contains("Shadow") && !shape.contains("MS") {
                self.add(
                    &format!("{name}{shape}"),
                    110,
                    Some(name),
                    returns.clone(),
                    parameters.clone(),
                );
            }
            self.add(name, 130, None, returns, parameters);
        }
    }

    fn add_look_up(
        &mut self,
        name: &'static str,
        scalar: Scalar,
        (shape, coordinate, gradient, _): (&'static str, u8, u8, u8),
    ) {
        let has = |part: &str| name.contains(part);
        let is = |part: &str| shape.contains(part);
        let is_missing = is("Buffer")
            || is("MS")
            || (has("Proj") && (is("Cube") || is("Array")))
            || (has("Offset") && is("Cube"))
            || (has("Lod") && (is("Rect") || (is("Shadow") && coordinate == 4)));
        if is_missing {
            return;
        }
        let floats = |count| (Type::Vector(Scalar::Float, count), Access::Read);
        // A projective look-up takes one more component to divide by, or a `vec4`.
        let mut coordinates = if has("Proj") { vec![coordinate + 1, 4] } else { vec![coordinate] };
        coordinates.dedup();
        for coordinate in coordinates {
            let mut parameters =
                vec![(Type::Sampler(scalar, shape), Access::Read), floats(coordinate)];
            parameters.extend(has("Lod").then(|| floats(1)));
            parameters.extend(
                has("Grad").then(|| [floats(gradient), floats(gradient)]).into_iter().flatten(),
            );
            parameters.extend(
                has("Offset").then_some((Type::Vector(Scalar::Int, gradient), Access::Read)),
            );
            self.add_with_legacy_names(name, scalar, shape, &parameters);
            if !has("Lod") && !has("Grad") && !is("Rect") {
                // With a bias.
                parameters.push(floats(1));
                self.add_with_legacy_names(name, scalar, shape, &parameters);
            }
        }
    }

    fn add_with_legacy_names(
        &mut self,
        name: &'static str,
        scalar: Scalar,
        shape: &str,
        parameters: &[(Type, Access)],
    ) {
        let (texel, compared) = (Type::Vector(scalar, 4), shape.strip_suffix("Shadow"));
        let core_result = if compared.is_some() { Type::FLOAT } else { texel.clone() };
        self.add(name, 130, None, core_result.clone(), parameters.to_vec());
        if scalar != Scalar::Float {
            return;
        }
        let (family, shape) = compared.map_or(("texture", shape), |shape| ("shadow", shape));
        let legacy = format!("{family}{shape}{}", &name["texture".len()..]);
        if name.ends_with("Grad") {
            self.add(&format!("{legacy}ARB"), 110, Some(name), texel.clone(), parameters.to_vec());
        }
        // The names of OpenGL ES's extensions, whose shadow look-ups already gave a float.
        if matches!(shape, "2D" | "Cube") && !name.ends_with("Offset") {
            self.add(&format!("{legacy}EXT"), 110, Some(name), core_result, parameters.to_vec());
        }
        self.add(&legacy, 110, Some(name), texel, parameters.to_vec());
    }
}

/// Every overload of the built-in function `name`; none if there is no such function.
pub(crate) fn overloads(name: &str) -> &'static [Overload] {
    TABLE.0.get(name).map_or(&[], Vec::as_slice)
}

/// In alphabetical order.
pub(crate) fn function_names() -> impl Iterator<Item = &'static str> {
    let mut names: Vec<&str> = TABLE.0.keys().map(String::as_str).collect();
    names.sort_unstable();
    names.into_iter()
}
