//! The choice of a reader, and the readers of PLY, OFF, STL and PPM.

use glam::{Vec2, Vec3, Vec4};

use super::testing::{Folder, assert_mesh_or_error, png, texels};
use super::*;

#[test]
fn kinds_go_by_extension_in_any_case() {
    assert_eq!(kind_of(Path::new("a b/Pião.OBJ")), Some(FileKind::Model));
    assert_eq!(kind_of(Path::new("x.Glb")), Some(FileKind::Model));
    assert_eq!(kind_of(Path::new("x.obj.JPEG")), Some(FileKind::Texture));
    assert_eq!(kind_of(Path::new("x.frag")), None);
    assert_eq!(kind_of(Path::new("png")), None);
}

#[test]
fn files_that_are_no_models_are_named() {
    for (name, content, cause) in [
        ("a.obj", "", "empty"),
        ("a.obj", "Kaydara FBX Binary", "not read FBX"),
        ("a.fbx", "; FBX 7.3.0 project file", "assimp export"),
        ("a.DAE", "<?xml", "not read Collada"),
        ("a.3ds", "MM", "File > Export > glTF"),
        ("a.xyz", "1 2 3", "export the model as"),
        ("a.glb", "version https://git-lfs.github.com/spec/v1\n", "Git LFS"),
        ("a.obj", "\n\n<!DOCTYPE html>\n", "web page"),
        ("a.obj", "\x7fELF\x02\x01\x01\0\0\0\0\0\x01", "binary"),
    ] {
        let message = Folder::new().model(name, content).unwrap_err().to_string();
        assert!(message.contains(name) && message.contains(cause), "{message}");
    }
}

#[test]
fn a_huge_file_is_refused_unread() {
    let folder = Folder::new();
    let path = folder.write("huge.obj", "");
    std::fs::File::create(&path).unwrap().set_len(MODEL_FILE_LIMIT + 1).unwrap();
    let message = model(&Files::default(), &path, true).unwrap_err().to_string();
    assert!(message.contains("limit of 1024 MiB"), "{message}");
}

const CORNERS: [[f32; 3]; 4] = [[0.0, 0.0, 0.0], [2.0, 0.0, 0.0], [2.0, 1.0, 0.0], [0.0, 1.0, 0.0]];
const RED: Vec4 = Vec4::new(1.0, 0.0, 0.0, 1.0);
const BLUE: Vec4 = Vec4::new(0.0, 0.0, 1.0, 1.0);

const PLY: &str = "ply \nformat ascii 1.0 \ncomment from C:\\models\\\nelement vertex 4 \n\
    property float x \nproperty float y \nproperty double z \n\
    element face 1 \nproperty list uchar int vertex_indices \nend_header\n\
    0 0 0 \n2 0 0 \n2 1 0 \n0 1 0 \n4 0 1 2 3 \n";
const OFF: &str = "OFF \n# a rectangle\n4 1 4 \n0 0 0 \n2 0 0 \n2 1 0 \n0 1 0 \n4 0 1 2 3 \n";
const STL: &str = "solid my vertex \n\
    facet normal 0 0 0 \n outer loop \n vertex 0 0 0 \n vertex 2 0 0 \n vertex 2 1 0 \n endloop \nendfacet \n\
    facet normal 0 0 1 \n outer loop \n vertex 0 0 0 \n vertex 2 1 0 \n vertex 0 1 0 \n endloop \nendfacet \n\
    endsolid my vertex \n";
const PPM: &str = "P3 \n# two pixels\n2 1 \n255 \n10 0 0 \n0 255 51 \n";

fn binary_ply(is_big_endian: bool) -> Vec<u8> {
    let format = if is_big_endian { "binary_big_endian" } else { "binary_little_endian" };
    let mut bytes = PLY[..PLY.find("0 0 0").unwrap()].replace("ascii", format).into_bytes();
    let mut push = |little_endian: &[u8]| match is_big_endian {
        true => bytes.extend(little_endian.iter().rev()),
        false => bytes.extend(little_endian),
    };
    for [x, y, z] in CORNERS {
        push(&x.to_le_bytes());
        push(&y.to_le_bytes());
        push(&f64::from(z).to_le_bytes());
    }
    push(&[4]);
    (0..4i32).for_each(|index| push(&index.to_le_bytes()));
    bytes
}

fn binary_off() -> Vec<u8> {
    let integers =
        |list: &[i32]| list.iter().flat_map(|number| number.to_be_bytes()).collect::<Vec<u8>>();
    let corners = CORNERS.as_flattened().iter().flat_map(|number| number.to_be_bytes()).collect();
    [b"OFF BINARY\n".into(), integers(&[4, 1, 4]), corners, integers(&[4, 0, 1, 2, 3, 0])].concat()
}

fn binary_stl(title: &str) -> Vec<u8> {
    let mut bytes = [format!("{title:80}").as_bytes(), &2u32.to_le_bytes()].concat();
    for corners in [[0, 1, 2], [0, 2, 3]] {
        bytes.extend([0; 12]);
        bytes.extend(corners.iter().flat_map(|&at| CORNERS[at]).flat_map(f32::to_le_bytes));
        bytes.extend([0; 2]);
    }
    bytes
}

fn utf16(text: &str) -> Vec<u8> {
    format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
}

/// The same rectangle, in each format and form.
fn rectangles() -> Vec<(&'static str, Vec<u8>)> {
    let mut files = vec![
        ("a.ply", binary_ply(false)),
        ("a.ply", binary_ply(true)),
        ("a.off", binary_off()),
        ("a.stl", binary_stl("")),
        ("a.stl", binary_stl("solid, though binary")),
    ];
    files.extend(
        [("a.ply", PLY), ("a.off", OFF), ("a.stl", STL)].map(|(name, text)| (name, text.into())),
    );
    files
}

#[test]
fn every_format_and_form_gives_the_same_rectangle() {
    let mut files = rectangles();
    for (name, text) in [("A.PLY", PLY), ("A.OFF", OFF), ("A.STL", STL)] {
        files.extend([(name, utf16(text)), (name, text.replace('\n', "\r\n\r\n").into())]);
    }
    let strip = PLY.replace("face", "tristrips").replace("4 0 1 2 3", "7 0 1 2 -1 0 2 3");
    files.extend([
        ("a.ply", strip.into()),
        ("a.ply", PLY.replace("end_", "element none 99999999999999\nend_").into()),
        ("a.obj", PLY.replacen("ply ", "ply", 1).into()),
        ("a.off", OFF.replace("OFF \n# a rectangle\n", "OFF").into()),
        ("a.off", OFF.replace("OFF", "").into()),
        ("a.stl", STL.to_uppercase().replace('\n', " ").into()),
    ]);
    for (name, bytes) in files {
        let shown = bytes.escape_ascii().to_string();
        let model =
            Folder::new().model(name, &bytes).unwrap_or_else(|error| panic!("{error}\n{shown}"));
        let corners = |triangle: &[u32; 3]| triangle.map(|at| model.mesh.positions[at as usize]);
        let triangles: Vec<_> = model.mesh.triangles.iter().map(corners).collect();
        let expected =
            [[0, 1, 2], [0, 2, 3]].map(|triangle| triangle.map(|at| Vec3::from(CORNERS[at])));
        assert_eq!(triangles, expected, "{shown}");
        assert!(model.mesh.normals.iter().all(|&normal| normal == Vec3::Z), "{shown}");
        assert_eq!((model.parts.len(), model.warnings), (0, vec![]), "{shown}");
    }
}

#[test]
fn vertices_keep_their_normals_colours_and_uvs() {
    let ply = "ply\nformat ascii 1.0\nelement face 1\nproperty list uchar int vertex_index\n\
        element vertex 3\nproperty float x\nproperty float y\nproperty float z\n\
        property float nx\nproperty float ny\nproperty float nz\n\
        property uchar red\nproperty uchar green\nproperty uchar blue\n\
        property float s\nproperty float t\nend_header\n3 0 1 2\n";
    let vertices = "0 0 0 0 3 4 255 0 0 0 1\n1 0 0 0 3 4 0 0 255 2 3\n0 1 0 0 3 4 0 51 0 4 5\n";
    let off = format!("STCNOFF 3 1 0\n{vertices}3 0 1 2");
    for (name, text) in [("a.ply", format!("{ply}{vertices}")), ("a.off", off)] {
        let mesh = Folder::new().model(name, text).unwrap().mesh;
        assert_eq!(mesh.normals, [Vec3::new(0.0, 0.6, 0.8); 3]);
        assert_eq!(mesh.colors, [RED, BLUE, Vec4::new(0.0, 0.2, 0.0, 1.0)]);
        assert_eq!(mesh.uvs, [Vec2::Y, Vec2::new(2.0, 3.0), Vec2::new(4.0, 5.0)]);
    }
}

#[test]
fn faces_of_one_colour_are_a_part() {
    let faces = "3 0 1 2 255 0 0\n3 0 2 3 0 0 255\n3 1 2 3 255 0 0";
    let channels = "property uchar red\nproperty uchar green\nproperty uchar blue\nend_";
    for (name, text) in [
        ("a.off", OFF.replace("4 1 4", "4 3 0")),
        ("a.ply", PLY.replace("face 1", "face 3").replace("end_", channels)),
    ] {
        let model = Folder::new().model(name, text.replace("4 0 1 2 3", faces)).unwrap();
        let parts = model.parts.iter().map(|part| (part.triangles.clone(), part.material.diffuse));
        assert_eq!(Vec::from_iter(parts), [(0..2, Some(RED)), (2..3, Some(BLUE))]);
        assert_ne!(model.parts[0].name, model.parts[1].name);
    }
}

#[test]
fn too_many_colours_stay_vertex_colours() {
    let faces: String = (0..5000).map(|i| format!("3 0 1 2 {} {} 9\n", i / 100, i % 100)).collect();
    let text = OFF.replace("4 1 4", "4 5000 0").replace("4 0 1 2 3", &faces);
    let model = Folder::new().model("a.off", text).unwrap();
    assert_eq!((model.parts.len(), model.mesh.triangles.len()), (0, 5000));
    assert_eq!(model.mesh.colors.last(), Some(&(Vec4::new(49.0, 99.0, 9.0, 255.0) / 255.0)));
    assert!(model.warnings[0].to_string().contains("more than 4096 materials"));
}

#[test]
fn a_ply_file_brings_its_texture_and_the_uvs_of_its_corners() {
    let folder = Folder::new();
    folder.write("old wood.png", png([1, 2, 3, 255]));
    let lines = "property list uchar float texcoord\ncomment TextureFile Old Wood.png\nend_";
    let text = PLY.replace("end_", lines).replace("4 0 1 2 3", "3 0 1 2 6 1 2 3 4 5 6");
    let model = folder.model("a.ply", text).unwrap();
    assert_eq!(model.mesh.uvs, [[1.0, 2.0], [3.0, 4.0], [5.0, 6.0]].map(Vec2::from));
    assert_eq!(texels(&model.parts[0]), [1, 2, 3, 255]);
}

#[test]
fn faults_in_text_are_named_with_their_line() {
    for (name, text, from, to, expected) in [
        ("a.ply", PLY, "ply \n", "", ["a.ply:1:", "must begin with"]),
        ("a.ply", PLY, "ascii", "text", ["a.ply:2:", "the format must be"]),
        ("a.ply", PLY, "vertex 4", "vertex 4000000000", ["a.ply:4:", "15 million"]),
        ("a.ply", PLY, "vertex 4", "vertex -4", ["a.ply:4:", "not negative"]),
        ("a.ply", PLY, "double", "real", ["a.ply:7:", "`real` is not a type"]),
        ("a.ply", PLY, "double z", "double w", ["a.ply:10:", "`x`, `y` and `z`"]),
        ("a.ply", PLY, "end_header", "", ["a.ply:11:", "`end_header`"]),
        ("a.ply", PLY, "2 1 0", "2 nan 0", ["a.ply:13:", "is NaN"]),
        ("a.ply", PLY, "2 1 0", "2 1", ["a.ply:13:", "too few numbers"]),
        ("a.ply", PLY, "vertex 4", "vertex 5", ["a.ply:15:", "more numbers than the header"]),
        ("a.ply", PLY, "2 3", "2 4", ["a.ply:15:", "no vertex 4: the file has 4"]),
        ("a.ply", PLY, "4 0 1", "99999 0 1", ["a.ply:15:", "10000 corners"]),
        ("a.ply", PLY, "face 1", "face 9999999999999", ["a.ply", "cut short"]),
        ("a.ply", PLY, "face 1", "face 0", ["a.ply", "no triangles"]),
        ("a.off", OFF, "OFF", "4OFF", ["a.off:1:", "three-dimensional"]),
        ("a.off", OFF, "4 1 4", "4000000000 1 4", ["a.off:3:", "15 million"]),
        ("a.off", OFF, "4 1 4", "4 9999999999999 4", ["a.off", "cut short"]),
        ("a.off", OFF, "2 1 0", "2 one 0", ["a.off:6:", "found `one`"]),
        ("a.off", OFF, "2 3", "2 4", ["a.off:8:", "counts them from 0"]),
        ("a.stl", STL, "vertex 2 0 0", "vertex 2 0 1e39", ["a.stl:5:", "too large"]),
        ("a.stl", STL, "vertex 2 0 0", "vortex 2 0 0", ["a.stl:5:", "`vortex`"]),
        ("a.stl", STL, "vertex 2 0 0", "", ["a.stl:7:", "this one has 2"]),
    ] {
        let message = Folder::new().model(name, text.replace(from, to)).unwrap_err().to_string();
        assert!(expected.iter().all(|part| message.contains(part)), "{to}: {message}");
    }
}

#[test]
fn a_file_that_is_cut_short_or_has_more_than_its_header_says_is_reported() {
    let report = |name, bytes: &[u8]| match Folder::new().model(name, bytes) {
        Ok(model) => model.warnings.iter().map(ToString::to_string).collect(),
        Err(error) => error.to_string(),
    };
    for (name, bytes) in rectangles() {
        let last_line = bytes[..bytes.len() - 1].iter().rposition(|&byte| byte == b'\n');
        let end = if bytes.contains(&0) { bytes.len() - 3 } else { last_line.unwrap() };
        assert!(report(name, &bytes[..end]).contains("cut short"), "{}", bytes.escape_ascii());
    }
    for (name, bytes) in [("a.ply", PLY.into()), ("a.off", OFF.into()), ("a.stl", binary_stl(""))] {
        let longer = [bytes, "3 0 1 2\n".repeat(9).into()].concat();
        assert!(report(name, &longer).contains("more than its header says"), "{name}");
    }
    let mut bytes = binary_stl("");
    bytes[80..84].fill(255);
    assert!(report("a.stl", &bytes).contains("at byte 80: the model is past the limit"));
}

fn read_picture(bytes: impl AsRef<[u8]>) -> Result<image::RgbaImage> {
    texture(&Files::default(), &Folder::new().write("a.ppm", bytes))
}

fn two_pixels() -> [Vec<u8>; 6] {
    [
        PPM.into(),
        utf16(PPM),
        b"P3 2 1 1000 39 0 0 0 1001 200".into(),
        // The first sample is the byte of a line ending.
        b"P6\n# by hand\n2 1\n255\n\n\0\0\0\xff\x33".into(),
        b"P6\r\n2 1\r\n255\r\n\n\0\0\0\xff\x33".into(),
        b"P6 2 1 65535 \x0a\x0a\0\0\0\0\0\0\xff\xff\x33\x33".into(),
    ]
}

#[test]
fn every_form_of_ppm_gives_the_same_pixels() {
    for bytes in two_pixels() {
        let picture = read_picture(&bytes).unwrap();
        assert_eq!(picture.dimensions(), (2, 1));
        assert_eq!(picture.as_raw(), &[10, 0, 0, 255, 0, 255, 51, 255], "{}", bytes.escape_ascii());
    }
    for bytes in [&b"P2 1 2 5 1 5"[..], b"P5 1 2 5 \x01\x05"] {
        assert_eq!(read_picture(bytes).unwrap().as_raw(), &[51, 51, 51, 255, 255, 255, 255, 255]);
    }
}

#[test]
fn faults_in_a_ppm_are_named() {
    for (text, expected) in [
        ("P3\n9000 1\n255", ["a.ppm:2:", "past the limit of 8192"]),
        ("P6\n0 1\n255\n", ["a.ppm:2:", "no pixels"]),
        ("P3\n1 1\n0\n0 0 0", ["a.ppm:3:", "1 to 65535"]),
        ("P3\n1 1\n255\n0 0.5 0", ["a.ppm:4:", "found `0.5`"]),
        ("P3\n8192 8192\n255\n0 0 0", ["a.ppm", "cut short"]),
        ("P6\n8192 8192\n255\nabc", ["a.ppm", "cut short"]),
        ("P6\n1 1", ["a.ppm", "cut short"]),
        ("P1\n1 1\n0", ["a.ppm", "PBM"]),
    ] {
        let message = read_picture(text).unwrap_err().to_string();
        assert!(expected.iter().all(|part| message.contains(part)), "{message}");
    }
}

/// `original` with a few of its bytes or words changed, repeated or dropped.
fn mutated(original: &[u8], rng: &mut fastrand::Rng) -> Vec<u8> {
    const WORDS: &str = "0 -1 3 255 65536 8192 14999999 4294967295 18446744073709551615 1e30 \
        1e-320 nan inf 0.5 list uchar double face vertex tristrips texcoord end_header # é \n";
    let words: Vec<&str> = WORDS.split(' ').collect();
    let mut bytes = original.to_vec();
    for _ in 0..rng.usize(1..4) {
        let start = rng.usize(..=bytes.len());
        let up_to = |end: u8| bytes[start..].iter().position(|&byte| byte == end);
        let (length, replacement): (usize, Vec<u8>) = match rng.u8(..8) {
            0 | 1 => (1, vec![rng.u8(..)]),
            2 => (4, rng.choice([[255; 4], [127, 255, 255, 127], [0; 4]]).unwrap().into()),
            3 => (0, bytes[start..][..up_to(b'\n').map_or(0, |end| end + 1)].into()),
            4 => (rng.usize(..30), Vec::new()),
            _ => (up_to(b' ').unwrap_or(0), rng.choice(&words).unwrap().as_bytes().into()),
        };
        bytes.splice(start..bytes.len().min(start + length), replacement);
    }
    bytes
}

#[test]
fn a_mutated_model_gives_a_mesh_or_an_error() {
    let (folder, mut loaded) = (Folder::new(), 0);
    for (name, original) in rectangles() {
        for seed in 0..1000 {
            let bytes = mutated(&original, &mut fastrand::Rng::with_seed(seed));
            let result = folder.model(name, &bytes);
            // Whatever a header claims, a triangle takes at least two bytes of the file.
            if let Ok(model) = &result {
                assert!(model.mesh.triangles.len() < bytes.len() / 2, "{name}, seed {seed}");
                loaded += 1;
            }
            assert_mesh_or_error(result, name);
        }
    }
    assert!((800..7200).contains(&loaded), "the mutations are too mild or too harsh: {loaded}");
}

#[test]
fn a_mutated_ppm_gives_a_picture_or_an_error() {
    for original in two_pixels() {
        for seed in 0..500 {
            let bytes = mutated(&original, &mut fastrand::Rng::with_seed(seed));
            match read_picture(&bytes) {
                Ok(picture) => {
                    assert!((1..bytes.len()).contains(&picture.pixels().len()), "{seed}")
                }
                Err(error) => assert!(error.to_string().contains("a.ppm"), "{error}"),
            }
        }
    }
}
