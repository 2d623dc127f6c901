use base64::prelude::{BASE64_STANDARD, Engine};
use glam::{Vec2, Vec3, Vec4};
use proptest::prelude::*;
use proptest::sample::Index;
use serde_json::{Value, json};

use super::super::testing::{Folder, assert_mesh_or_error, assert_near, damaged, png, texels};
use super::super::{Imported, model};
use crate::base::error::Result;
use crate::scene::tangents::TangentMesh;
use crate::scene::texture::{Filter, Sampling, Wrap};

/// A glTF file under construction, with one primitive in one node.
#[derive(Clone, Debug)]
struct Gltf {
    json: Value,
    buffer: Vec<u8>,
}

const PRIMITIVE: &str = "/meshes/0/primitives/0";
const TRIANGLE: [f32; 9] = [0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0, 0.0];

fn floats(numbers: &[f32]) -> Vec<u8> {
    numbers.iter().flat_map(|number| number.to_le_bytes()).collect()
}

impl Gltf {
    fn new(positions: &[f32]) -> Self {
        let json = json!({
            "asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
            "meshes": [{"primitives": [{"attributes": {}}]}],
            "accessors": [], "bufferViews": [], "buffers": [{}],
        });
        let gltf = Self { json, buffer: Vec::new() };
        gltf.with("attributes/POSITION", "VEC3", 5126, positions.len() / 3, &floats(positions))
    }

    /// Sets the value at a JSON pointer.
    fn set(mut self, pointer: &str, value: Value) -> Self {
        let (parent, key) = pointer.rsplit_once('/').unwrap();
        match self.json.pointer_mut(parent).unwrap() {
            Value::Array(list) => list[key.parse::<usize>().unwrap()] = value,
            object => object[key] = value,
        }
        self
    }

    fn push(&mut self, list: &str, value: Value) -> usize {
        let list = self.json[list].as_array_mut().unwrap();
        list.push(value);
        list.len() - 1
    }

    fn view(&mut self, bytes: &[u8]) -> usize {
        let view = json!({"buffer": 0, "byteOffset": self.buffer.len(), "byteLength": bytes.len()});
        self.buffer.extend(bytes);
        self.buffer.resize(self.buffer.len().next_multiple_of(4), 0);
        self.push("bufferViews", view)
    }

    /// Gives the primitive an accessor.
    fn with(mut self, key: &str, shape: &str, component: u32, count: usize, bytes: &[u8]) -> Self {
        let accessor = json!({
            "bufferView": self.view(bytes), "type": shape, "componentType": component,
            "count": count, "normalized": component != 5126 && key != "indices" && !key.contains("JOINTS"),
        });
        let index = self.push("accessors", accessor);
        self.set(&format!("{PRIMITIVE}/{key}"), index.into())
    }

    fn glb(&self) -> Vec<u8> {
        let mut json = self.json.to_string().into_bytes();
        json.resize(json.len().next_multiple_of(4), b' ');
        let word = |number: usize| (number as u32).to_le_bytes();
        let header = [*b"glTF", word(2), word(28 + json.len() + self.buffer.len())].concat();
        let chunk = |kind: &[u8], data: &[u8]| [&word(data.len()), kind, data].concat();
        [header, chunk(b"JSON", &json), chunk(b"BIN\0", &self.buffer)].concat()
    }

    fn load(&self) -> Result<Imported> {
        Folder::new().model("a.glb", self.glb())
    }
}

/// A triangle with every attribute, a sparse accessor and a texture.
fn full() -> Gltf {
    let mut gltf = Gltf::new(&TRIANGLE)
        .with("indices", "SCALAR", 5123, 3, &[0, 0, 1, 0, 2, 0])
        .with("attributes/NORMAL", "VEC3", 5120, 3, &[0, 0, 127, 0, 0, 0, 127, 0, 0, 0, 127, 0])
        .set("/bufferViews/2/byteStride", json!(4))
        .with(
            "attributes/TEXCOORD_0",
            "VEC2",
            5123,
            3,
            &[0, 0, 0, 0, 255, 255, 0, 0, 0, 0, 255, 255],
        )
        .with("attributes/COLOR_0", "VEC4", 5121, 3, &[255, 51, 0, 255].repeat(3));
    let sparse = json!({
        "count": 1, "indices": {"bufferView": gltf.view(&[1]), "componentType": 5121},
        "values": {"bufferView": gltf.view(&floats(&[7.0, 0.0, 0.0]))},
    });
    let images = json!([{"bufferView": gltf.view(&png([9, 8, 7, 255]))}]);
    let base = json!({"baseColorFactor": [0.5, 1, 1, 1], "baseColorTexture": {"index": 0}});
    gltf.set("/accessors/0/sparse", sparse)
        .set("/images", images)
        .set("/textures", json!([{"source": 0, "sampler": 0}]))
        .set(
            "/samplers",
            json!([{"wrapS": 33071, "wrapT": 33648, "magFilter": 9728, "minFilter": 9985}]),
        )
        .set("/materials", json!([{"pbrMetallicRoughness": base}]))
        .set(&format!("{PRIMITIVE}/material"), json!(0))
        .set(&format!("{PRIMITIVE}/mode"), json!(4))
        .set(
            "/nodes",
            json!([{"children": [1], "scale": [1, 1, 1]}, {"mesh": 0, "rotation": [0, 0, 0, 1]}]),
        )
}

#[test]
fn every_container_gives_the_same_attributes() {
    let (gltf, folder) = (full(), Folder::new());
    folder.write("meu pião.bin", &gltf.buffer);
    folder.write("maps/100%25.png", png([9, 8, 7, 255]));
    let data =
        format!("data:application/octet-stream;base64,{}", BASE64_STANDARD.encode(&gltf.buffer));
    let embedded = gltf.clone().set("/buffers/0/uri", data.into());
    let separate = gltf.clone().set("/buffers/0/uri", "meu%20pi%C3%A3o.bin".into());
    let separate = separate.set("/images/0", json!({"uri": "maps/100%25.png"}));
    for model in [
        folder.model("glb named.gltf", gltf.glb()),
        folder.model("a.GLTF", format!("\u{feff}{}", embedded.json)),
        folder.model("a.gltf", separate.json.to_string()),
    ] {
        let Imported { mesh, parts, warnings } = model.unwrap();
        assert_eq!(mesh.positions, [Vec3::ZERO, Vec3::X * 7.0, Vec3::Y]);
        assert_eq!(mesh.normals, [Vec3::Z; 3]);
        assert_eq!(mesh.uvs, [Vec2::Y, Vec2::ONE, Vec2::ZERO]);
        assert_eq!(mesh.colors, [Vec4::new(0.5, 0.2, 0.0, 1.0); 3]);
        assert_eq!((texels(&parts[0]), warnings), (&[9, 8, 7, 255][..], vec![]));
    }
    assert!(folder.watches("meu pião.bin") && folder.watches("maps/100%25.png"));
}

#[test]
fn transforms_compose_and_a_mirror_keeps_the_front() {
    let half = 0.5f64.sqrt();
    let nodes = json!([
        {"children": [1], "translation": [10, 0, 0], "rotation": [0, 0, half, half]},
        {"mesh": 0, "matrix": [-2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 3, 1]},
        {"mesh": 0},
    ]);
    let normals = floats(&[0.6, 0.0, 0.8].repeat(3));
    let gltf = Gltf::new(&TRIANGLE).with("attributes/NORMAL", "VEC3", 5126, 3, &normals);
    let gltf = gltf.set("/nodes", nodes);
    let mesh = gltf.load().unwrap().mesh;
    assert_eq!(mesh.triangles, [[0, 1, 2]]);
    // Anticlockwise seen from +z.
    assert_near(mesh.positions[0], Vec3::new(10.0, 0.0, 3.0));
    assert_near(mesh.positions[1], Vec3::new(9.0, 0.0, 3.0));
    assert_near(mesh.positions[2], Vec3::new(10.0, -2.0, 3.0));
    assert_near(mesh.normals[0], Vec3::new(0.0, -0.3, 0.8).normalize());
    assert_eq!(gltf.set("/scenes", json!([])).load().unwrap().mesh.triangles.len(), 2);
}

#[test]
fn a_far_node_is_fitted_in_double_precision() {
    let gltf = Gltf::new(&[0.0, 0.0, 0.0, 0.8, 0.0, 0.0, 0.2, 0.6, 0.0]);
    let folder = Folder::new();
    let path = folder.write("a.glb", gltf.set("/nodes/0/translation", json!([1e9, 1e9, 0])).glb());
    let mesh = model(&Default::default(), &path, true).unwrap().mesh;
    assert_near(mesh.positions[2], Vec3::new(-0.4, 0.6, 0.0));
}

#[test]
fn strips_and_fans_all_face_the_front() {
    let strip = [[0, 0], [1, 0], [0, 1], [1, 1], [0, 2]];
    let fan = [[0, 0], [1, 0], [1, 1], [0, 1], [-1, 1]];
    for (mode, points) in [(5, strip), (6, fan)] {
        let positions = points.map(|[x, y]| [x as f32, y as f32, 0.0]).concat();
        let gltf = Gltf::new(&positions).set(&format!("{PRIMITIVE}/mode"), mode.into());
        let mesh = gltf.load().unwrap().mesh;
        assert_eq!((mesh.triangles.len(), mesh.positions.len(), mesh.colors.len()), (3, 5, 0));
        for triangle in mesh.triangles {
            let [a, b, c] = triangle.map(|index| mesh.positions[index as usize]);
            assert_eq!((b - a).cross(c - a), Vec3::Z);
        }
    }
}

#[test]
fn a_material_gives_its_colour_and_its_texture_transform() {
    // A quarter turn that maps the unit square onto the picture's lower left quadrant.
    let turn =
        json!({"offset": [0, 1], "rotation": std::f32::consts::FRAC_PI_2, "scale": [0.5, 0.5]});
    let texture = "/materials/0/pbrMetallicRoughness/baseColorTexture/extensions";
    let gltf = full().set(texture, json!({"KHR_texture_transform": turn}));
    let gltf =
        gltf.set(&format!("{PRIMITIVE}/attributes"), json!({"POSITION": 0, "TEXCOORD_0": 3}));
    let mesh = gltf.load().unwrap().mesh;
    assert_eq!(mesh.colors, [Vec4::new(0.5, 1.0, 1.0, 1.0); 3]);
    for (uv, expected) in mesh.uvs.iter().zip([Vec3::ZERO, Vec3::Y / 2.0, Vec3::X / 2.0]) {
        assert_near(uv.extend(0.0), expected);
    }
}

#[test]
fn a_part_has_its_sampler_and_a_highlight_from_its_roughness() {
    let base = "/materials/0/pbrMetallicRoughness";
    let gltf = full().set(&format!("{base}/roughnessFactor"), json!(0.5));
    let part =
        gltf.set("/materials/0/emissiveFactor", json!([0, 1, 0])).load().unwrap().parts.remove(0);
    let (magnify, minify, mipmap) = (Filter::Nearest, Filter::Linear, Some(Filter::Nearest));
    let wrap = [Wrap::ClampToEdge, Wrap::MirroredRepeat];
    assert_eq!(part.texture.unwrap().sampling, Sampling { wrap, magnify, minify, mipmap });
    assert_eq!(part.material.diffuse, Some(Vec4::new(0.5, 1.0, 1.0, 1.0)));
    assert_eq!(part.material.specular, Some(Vec4::new(0.25, 0.5, 0.5, 1.0)));
    assert_eq!(part.material.emission, Some(Vec4::new(0.0, 1.0, 0.0, 1.0)));
    assert_eq!(part.material.shininess, Some(30.0));
}

#[test]
fn given_tangents_are_kept_and_follow_the_node() {
    // The uvs would give (1, 0, 0, −1).
    let tangents = floats(&[0.0, 1.0, 0.0, 1.0].repeat(3));
    let gltf = full().with("attributes/TANGENT", "VEC4", 5126, 3, &tangents);
    let tangents = |gltf: Gltf| TangentMesh::new(&gltf.load().unwrap().mesh).tangents;
    assert_eq!(tangents(full()), [Vec4::new(1.0, 0.0, 0.0, -1.0); 3]);
    assert_eq!(tangents(gltf.clone()), [Vec4::new(0.0, 1.0, 0.0, 1.0); 3]);
    let mirrored = gltf.clone().set("/nodes/0/scale", json!([1, -2, 1]));
    assert_eq!(tangents(mirrored), [Vec4::new(0.0, -1.0, 0.0, -1.0); 3]);

    let primitives =
        [gltf.json.pointer(PRIMITIVE).unwrap(), &full().json["meshes"][0]["primitives"][0]]
            .map(Value::clone);
    let mixed = tangents(gltf.set("/meshes/0/primitives", primitives.into()));
    assert_eq!([mixed[0].y, mixed[3].x], [1.0; 2]);
}

/// The first vertex follows joint 0, the second joint 1, and the third both. Joint 1 was bound at
/// (1, 0, 0). It now is at (1, 0, 4) from joint 0, and is turned a quarter about x.
fn skinned() -> Gltf {
    let weights = floats(&[1.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.5, 0.5, 0.0, 0.0]);
    let mut gltf = Gltf::new(&TRIANGLE)
        .with("attributes/NORMAL", "VEC3", 5126, 3, &floats(&[0.0, 0.0, 1.0].repeat(3)))
        .with("attributes/TANGENT", "VEC4", 5126, 3, &floats(&[0.0, 1.0, 0.0, 1.0].repeat(3)))
        .with("attributes/JOINTS_0", "VEC4", 5121, 3, &[0, 1, 9, 9].repeat(3))
        .with("attributes/WEIGHTS_0", "VEC4", 5126, 3, &weights);
    let inverse_binds =
        [Vec3::ZERO, Vec3::NEG_X].map(|by| glam::Mat4::from_translation(by).to_cols_array());
    let view = gltf.view(&floats(inverse_binds.as_flattened()));
    let matrices = json!({"bufferView": view, "type": "MAT4", "componentType": 5126, "count": 2});
    let matrices = gltf.push("accessors", matrices);
    let half = 0.5f64.sqrt();
    let nodes = json!([
        {"mesh": 0, "skin": 0, "translation": [500, 0, 0], "scale": [-1, 1, 1]},
        {"children": [2], "translation": [10, 0, 0]},
        {"translation": [1, 0, 4], "rotation": [half, 0, 0, half]},
    ]);
    gltf.set("/nodes", nodes)
        .set("/skins", json!([{"joints": [1, 2], "inverseBindMatrices": matrices}]))
}

#[test]
fn a_skin_follows_its_joints_and_not_its_own_node() {
    let mesh = skinned().load().unwrap().mesh;
    assert_near(mesh.positions[0], Vec3::new(10.0, 0.0, 0.0));
    assert_near(mesh.positions[1], Vec3::new(11.0, 0.0, 4.0));
    // Halfway between (10, 1, 0) and (10, 0, 5).
    assert_near(mesh.positions[2], Vec3::new(10.0, 0.5, 2.5));
    assert_near(mesh.normals[1], Vec3::NEG_Y);
    assert_near(mesh.normals[2], Vec3::new(0.0, -1.0, 1.0).normalize());
    assert_near(mesh.tangents[1].truncate(), Vec3::Z);
    for (pointer, value, cause) in [
        ("/skins/0/joints", json!([1]), "vertex 1 follows joint 1, but the skin has only 1"),
        ("/skins/0/joints", json!([1, 2, 2]), "skins[0]: it has 3 joints, but only 2"),
        ("/skins/0/joints/1", json!(3), "skins[0]: there is no nodes[3]"),
    ] {
        let message = skinned().set(pointer, value).load().unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn faults_are_named_with_their_place() {
    let mode = format!("{PRIMITIVE}/mode");
    for (pointer, value, cause) in [
        ("/asset/version", json!("1.0"), "glTF 1.0"),
        ("/extensionsRequired", json!(["KHR_draco_mesh_compression"]), "Draco compression off"),
        ("/extensionsRequired", json!(["ACME_magic"]), "extension ACME_magic"),
        ("/scene", json!(3), "scene: there is no scenes[3]"),
        ("/nodes/1/children", json!([0]), "nodes[0]: it has two parents"),
        ("/nodes/1/mesh", json!(1), "nodes[1]: there is no meshes[1]"),
        ("/nodes/1/mesh", json!("one"), "a.glb:1:"),
        ("/nodes/0/scale", json!([1e300, 1, 1]), "too large"),
        ("/accessors/0/count", json!(4), "accessors[0]: it needs 48 bytes"),
        ("/accessors/0/count", json!(u64::MAX), "limit of 15 million"),
        ("/accessors/0/byteOffset", json!(u64::MAX), "accessors[0]: it needs"),
        ("/accessors/0/type", json!("VEC2"), "POSITION needs VEC3"),
        ("/accessors/0/count", json!(1), "accessors[0].sparse: its indices must rise"),
        ("/accessors/1/bufferView", json!(4), "indices: index 0 is 13311"),
        ("/accessors/1/componentType", json!(5122), "unsigned integers"),
        ("/accessors/1/count", json!(15_000_003), "limit of 5 million triangles"),
        ("/accessors/2/count", json!(2), "NORMAL has 2 elements"),
        ("/bufferViews/0/byteStride", json!(4), "overlap"),
        ("/bufferViews/0/byteLength", json!(9999), "bufferViews[0]: it ends at byte 9999"),
        ("/buffers/0/uri", json!("gone.bin"), "buffers[0]: cannot find `gone.bin`"),
        ("/buffers/0/uri", json!("data:;base64,@@"), "base64"),
        ("/samplers/0/wrapT", json!(7), "samplers[0]: 7 is not a `wrapT`"),
        ("/nodes/1/skin", json!(0), "nodes[1]: there is no skins[0]"),
        (&mode, json!(1), "no triangles"),
        (&mode, json!(7), "primitives[0]: 7 is not a `mode`"),
    ] {
        let message = full().set(pointer, value).load().unwrap_err().to_string();
        assert!(message.contains("a.glb") && message.contains(cause), "{pointer}: {message}");
    }
}

#[test]
fn nan_and_truncation_are_named() {
    let mut positions = TRIANGLE;
    positions[4] = f32::NAN;
    let message = Gltf::new(&positions).load().unwrap_err().to_string();
    assert!(message.contains("POSITION of vertex 1") && message.contains("is NaN"), "{message}");
    let message = Folder::new().model("a.gltf", "{\n\"x\": NaN}").unwrap_err().to_string();
    assert!(message.contains("a.gltf:2:6") && message.contains("neither NaN"), "{message}");
    let glb = full().glb();
    for length in [5, 19, 200, glb.len() - 1] {
        let message = Folder::new().model("a.glb", &glb[..length]).unwrap_err().to_string();
        assert!(message.contains("cut short"), "{message}");
    }
}

#[test]
fn a_long_chain_of_nodes_does_not_overflow_the_stack() {
    let links = (1..50_000).map(|next| json!({"children": [next], "translation": [1, 0, 0]}));
    let gltf = Gltf::new(&TRIANGLE).set("/nodes", links.chain([json!({"mesh": 0})]).collect());
    assert_eq!(gltf.load().unwrap().mesh.positions[0].x, 49_999.0);
}

/// The pointers of all numbers in `value`.
fn numbers(value: &Value, pointer: String) -> Vec<String> {
    let inner = |key: String, value| numbers(value, format!("{pointer}/{key}"));
    match value {
        Value::Array(list) => {
            (0..list.len()).flat_map(|i| inner(i.to_string(), &list[i])).collect()
        }
        Value::Object(map) => {
            map.iter().flat_map(|(key, value)| inner(key.clone(), value)).collect()
        }
        Value::Number(_) => vec![pointer],
        _ => Vec::new(),
    }
}

proptest! {
    #[test]
    fn no_number_panics(changes in prop::collection::vec((any::<Index>(), prop_oneof![
        (0..13u64).prop_map(Value::from),
        (5120..5127u64).prop_map(Value::from),
        (20..64).prop_map(|bits| Value::from(u64::MAX >> (63 - bits))),
        prop::sample::select(vec![json!(-1), json!(1e38), json!(1e300), json!(1e-300), json!(null)]),
    ]), 1..3)) {
        for original in [full(), skinned()] {
            let pointers = numbers(&original.json, String::new());
            let change = |gltf: Gltf, (at, value): &(Index, Value)| gltf.set(at.get::<String>(&pointers), value.clone());
            assert_mesh_or_error(changes.iter().fold(original, change).load(), "a.glb");
        }
    }

    #[test]
    fn no_damage_to_a_skin_panics(buffer in damaged(skinned().buffer)) {
        assert_mesh_or_error(Gltf { buffer, ..skinned() }.load(), "a.glb");
    }

    #[test]
    fn no_damage_panics(file in damaged(full().glb()), buffer in damaged(full().buffer)) {
        assert_mesh_or_error(Folder::new().model("a.glb", file), "a.glb");
        assert_mesh_or_error(Gltf { buffer, ..full() }.load(), "a.glb");
    }
}
