//! Seeded programs that between them read every built-in of GLSL 1.20, in both stages.
//!
//! Each expression under test gets its own columns of the picture, so that no fault in one can
//! hide in the 0.2 % of pixels that may differ.

use fastrand::Rng;

use super::symbols::{self, Symbol};
use crate::common::stages::*;
use crate::common::*;

/// A `vec4` for each expression. The vertex stage has varyings for no more than these.
const PER_VERTEX: usize = 28;
const PER_FRAGMENT: usize = 64;

const SAMPLERS: [&str; 6] =
    ["sampler1D", "sampler2D", "sampler3D", "samplerCube", "sampler1DShadow", "sampler2DShadow"];

fn components(ty: &str) -> usize {
    ty.chars().filter_map(|digit| digit.to_digit(10)).product::<u32>() as usize
}

fn random_floats(rng: &mut Rng, count: usize, low: f64, high: f64) -> String {
    (0..count).map(|_| format!("{:.3}", between(rng, low, high))).collect::<Vec<_>>().join(", ")
}

/// A `vec4` that changes with every component of `value`.
fn spread(rng: &mut Rng, value: &str, ty: &str) -> String {
    match (ty.strip_prefix("mat"), components(ty)) {
        (Some(shape), _) => {
            let columns = components(&shape[..1]);
            let product =
                format!("{value} * vec{columns}({})", random_floats(rng, columns, 0.5, 1.5));
            spread(rng, &product, &format!("vec{}", &shape[2..]))
        }
        (None, 1) => format!("vec4(float({value}))"),
        (None, 4) => format!("vec4({value})"),
        (None, size) => {
            format!("vec4(vec{size}({value}), {})", random_floats(rng, 4 - size, 0.0, 1.0))
        }
    }
}

/// Each element and field of a variable that the stage can read.
fn readings(rng: &mut Rng, variable: &Symbol) -> Vec<String> {
    let is_input = matches!(
        variable.qualifier.as_str(),
        "uniform" | "const" | "in" | "gl_FragCoord" | "gl_FrontFacing"
    );
    if !is_input {
        return Vec::new();
    }
    // Every light, and of the arrays that no scene can set, both ends.
    let indices = if variable.name.contains("Light") { (0..8).collect() } else { vec![0, 7] };
    let elements: Vec<String> = match variable.is_array {
        true => indices.iter().map(|index| format!("{}[{index}]", variable.name)).collect(),
        false => vec![variable.name.clone()],
    };
    let mut terms = Vec::new();
    for element in elements {
        if variable.parts.is_empty() {
            terms.push(spread(rng, &element, &variable.ty));
        }
        for (ty, field) in &variable.parts {
            let value = match field.as_str() {
                // Mesa has 0 for a cutoff of 180, and for a light never set: see `disagreements`.
                "spotCosCutoff" => format!("max({element}.{field}, 0.0)"),
                "halfVector" => format!("{element}.{field} * sign({element}.ambient.r)"),
                _ => format!("{element}.{field}"),
            };
            terms.push(spread(rng, &value, ty));
        }
    }
    terms
}

/// A call of one overload, with arguments that vary over the surface and stay within (0, 1).
fn call(rng: &mut Rng, function: &Symbol, stage: &str) -> Option<String> {
    let is_look_up = function.parts.first().is_some_and(|(ty, _)| ty.starts_with("sampler"));
    let has_lod = function.name.ends_with("Lod");
    // Level-of-detail look-ups are for the vertex stage, and a bias is for the fragment stage.
    let is_elsewhere =
        if stage == "vert" { !has_lod && function.parts.len() == 3 } else { has_lod };
    if is_look_up && is_elsewhere {
        return None;
    }
    let mut arguments = Vec::new();
    for (position, (ty, _)) in function.parts.iter().enumerate() {
        let count = components(ty);
        let mut wave = || format!("waves[{}][{}]", rng.u8(..4), rng.u8(..4));
        arguments.push(match &ty[..3] {
            "sam" => format!("own_{ty}"),
            "ive" | "bve" => format!(
                "{ty}({})",
                (0..count).map(|_| format!("int(2.0 * {})", wave())).collect::<Vec<_>>().join(", ")
            ),
            // `clamp` and `smoothstep` are undefined unless their bounds are in order.
            _ => {
                let shift =
                    matches!((function.name.as_str(), position), ("clamp", 2) | ("smoothstep", 1));
                let values = (0..count).map(|_| wave()).collect::<Vec<_>>().join(", ");
                format!("{ty}({values}){}", if shift { " + 1.0" } else { "" })
            }
        });
    }
    Some(spread(rng, &format!("{}({})", function.name, arguments.join(", ")), &function.ty))
}

/// A vertex and a fragment shader that show each of `terms`, as worked out in `stage`.
fn program(rng: &mut Rng, terms: &[String], stage: &str) -> (String, String) {
    let samplers: String = SAMPLERS.iter().map(|ty| format!("uniform {ty} own_{ty};\n")).collect();
    let mut head = format!(
        "#version 120\n{samplers}varying vec3 place;
        mat4 waves;\n"
    );
    let mut wave =
        |_| format!("0.5 + 0.4 * sin(mat3x4({}) * place)", random_floats(rng, 12, -1.0, 1.0));
    let waves = format!("waves = mat4({});\n", [0; 4].map(&mut wave).join(", "));
    let (mut vertex, mut fragment) = (waves.clone(), waves);
    if stage == "vert" {
        head += &format!("varying vec4 terms[{}];\n", terms.len());
    } else {
        fragment += &format!("vec4 terms[{}];\n", terms.len());
        vertex += "gl_FrontColor = gl_Color + gl_Vertex; gl_BackColor = gl_Color - gl_Vertex;
            gl_FrontSecondaryColor = gl_Vertex.yzxw; gl_BackSecondaryColor = -gl_Vertex.zxyw;
            gl_TexCoord[0] = gl_MultiTexCoord0; gl_TexCoord[7] = gl_Vertex; gl_FogFragCoord = gl_Vertex.y;\n";
    }
    for (index, term) in terms.iter().enumerate() {
        *(if stage == "vert" { &mut vertex } else { &mut fragment }) +=
            &format!("terms[{index}] = {term};\n");
    }
    fragment += &format!(
        "int column = int(mod(gl_FragCoord.x, {}.0));\nvec4 term = vec4(0);\n",
        terms.len()
    );
    fragment.extend(
        (0..terms.len()).map(|index| format!("if (column == {index}) term = terms[{index}];\n")),
    );
    let weights = random_floats(rng, 16, 1.0, 4.0);
    (
        format!(
            "{head}void main() {{\nplace = gl_Vertex.xyz;\n{vertex}gl_Position = ftransform();\n}}\n"
        ),
        format!(
            "{head}void main() {{\n{fragment}gl_FragColor = 0.5 + 0.5 * sin(mat4({weights}) * term);\n}}\n"
        ),
    )
}

fn prove(stage: &str, seed: u64, wanted: fn(&Symbol) -> bool) {
    let rng = &mut Rng::with_seed(seed);
    let mut terms = Vec::new();
    for symbol in symbols::of_stage(stage).iter().filter(|symbol| wanted(symbol)) {
        match symbol.is_function() {
            true => terms.extend(call(rng, symbol, stage)),
            false => terms.extend(readings(rng, symbol)),
        }
    }
    assert!(terms.len() > 200, "only {} expressions", terms.len());
    rng.shuffle(&mut terms);
    for (index, terms) in
        terms.chunks(if stage == "vert" { PER_VERTEX } else { PER_FRAGMENT }).enumerate()
    {
        let folder = Folder::new();
        // Lights that the scene leaves out must have their initial values, and so must a missing fog.
        let state = if index % 3 == 2 { State::default() } else { State::ALL };
        let scene =
            write_scene(&folder, &scene(seed + index as u64, [8, 8, 3, 8, 0][index % 5], state));
        let (vertex, fragment) = program(rng, terms, stage);
        let files = write_stages(&folder, &vertex, &fragment);
        let (found, expected) = (on_core(&files, &scene), reference(&files, &scene));
        let differing = found
            .enumerate_pixels()
            .filter(|&(x, y, pixel)| distance(*pixel, *expected.get_pixel(x, y)) > TOLERANCE);
        let mut suspects: Vec<&String> =
            differing.map(|(x, ..)| &terms[x as usize % terms.len()]).collect();
        suspects.sort();
        suspects.dedup();
        assert_same_picture(
            &found,
            &expected,
            &format!("{stage} {seed} {index}, with differences in {suspects:#?}"),
        );
        validate(&port_apart(&files, &folder));
    }
}

#[test]
fn the_vertex_stage_reads_every_variable() {
    prove("vert", 100, |symbol| !symbol.is_function());
}

#[test]
fn the_fragment_stage_reads_every_variable() {
    prove("frag", 200, |symbol| !symbol.is_function());
}

#[test]
fn the_vertex_stage_calls_every_function() {
    prove("vert", 300, Symbol::is_function);
}

#[test]
fn the_fragment_stage_calls_every_function() {
    prove("frag", 400, Symbol::is_function);
}

#[test]
fn every_kind_of_sampler_has_a_texture_that_varies() {
    let folder = Folder::new();
    for (ty, look_up) in SAMPLERS.into_iter().zip([
        "texture1D(map, at.x)",
        "texture2D(map, at.xy)",
        "texture3D(map, at)",
        "textureCube(map, at - 0.5)",
        "shadow1D(map, at.xzy)",
        "shadow2D(map, at)",
    ]) {
        let fragment = format!(
            "uniform {ty} map; void main() {{
                vec3 at = vec3(gl_FragCoord.xy / vec2(128.0, 96.0), 0.75); gl_FragColor = {look_up}; }}"
        );
        let scene = write_scene(&folder, &scene(1, 1, State::default()));
        let picture = on_core(&write_stages(&folder, "", &fragment), &scene);
        assert!(coverage(&picture) > 0.1, "{ty}");
    }
}

#[test]
fn the_table_of_names_has_every_built_in() {
    let table = std::fs::read_to_string(root().join("docs/legacy-names.md")).unwrap();
    for Symbol { name, parts, .. } in
        [symbols::of_stage("vert"), symbols::of_stage("frag")].concat()
    {
        let is_changed =
            ["gl_", "texture", "shadow", "ftransform"].iter().any(|start| name.starts_with(start));
        assert!(!is_changed || table.contains(&format!("`{name}`")), "{name}");
        for (_, field) in parts.iter().filter(|_| name.starts_with("gl_")) {
            assert!(table.contains(&format!("`{field}`")), "{name}.{field}");
        }
    }
}
