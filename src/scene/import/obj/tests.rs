use glam::{Vec2, Vec3, Vec4};
use proptest::prelude::*;
use proptest::sample::Index;

use super::super::testing::{Folder, assert_mesh_or_error, damaged, obj, png, texels};
use crate::scene::part::PartMaterial;
use crate::scene::texture::Wrap;

const SQUARE: &str = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\n";
const RED: Vec4 = Vec4::new(1.0, 0.0, 0.0, 1.0);

#[test]
fn every_spelling_gives_the_same_mesh() {
    let clean = obj(&format!("{SQUARE}f 1 2 3 4\n")).mesh;
    assert_eq!(clean.positions, [Vec3::ZERO, Vec3::X, Vec3::X + Vec3::Y, Vec3::Y]);
    assert_eq!(clean.triangles, [[0, 1, 2], [0, 2, 3]]);
    assert_eq!(clean.normals, [Vec3::Z; 4]);
    assert_eq!(clean.uvs, [Vec2::ZERO, Vec2::X, Vec2::ONE, Vec2::Y]);
    let tangents = crate::scene::tangents::TangentMesh::new(&clean).tangents;
    assert_eq!(tangents, [Vec4::new(1.0, 0.0, 0.0, 1.0); 4]);
    assert!(clean.colors.is_empty());

    let utf16 =
        format!("\u{feff}{SQUARE}f 1 2 3 4").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let texts = [
        format!("{SQUARE}f -4 -3 -2 -1\nv 5 5 5"),
        format!("f 1 2 3 4\n{SQUARE}"),
        format!("# C:\\models\\\n{SQUARE}f 1 2 \\\n 3\\ \n4 \\"),
        format!("o a\n{SQUARE}g b c\nf 1/ 2// 3#x\nl 1 2\np 3\ng\nf 1 3 +4 # y\n")
            .replace('\n', "\r\n"),
        " v\t0,0 0 0 1\nv +1. 0 0\n\nv\u{a0}1e0 10E-1 .0\nv 0 1,000000 0\nf 1 2 3 4\x1a".into(),
        format!(
            "{SQUARE}vt 0\nvt 1 0\nvt 1 1 0\nvt 0 1\nvn 0 0 2\nf 1/1/1 2/2/1 3/3/-1\nf 1 3//1 4/4"
        ),
    ];
    let legacy = [b"# pi\xe3o \x95\x5c\n", SQUARE.as_bytes(), b"f 1 2 3 4"].concat();
    for bytes in texts.map(String::into_bytes).into_iter().chain([utf16, legacy]) {
        let model = Folder::new().model("Pião 1.OBJ", &bytes).unwrap();
        assert_eq!((&model.mesh, model.warnings), (&clean, vec![]), "{}", bytes.escape_ascii());
    }
}

#[test]
fn faults_are_named_with_their_line() {
    for (line, cause) in [
        ("f 1 2 5", "no vertex 5: the file has 4"),
        ("f 1 2 4294967297", "no vertex 4294967297"),
        ("f 1 2 -5", "no vertex -5"),
        ("f 0 1 2", "counts from 1"),
        ("f 1 2 3.5", "`3.5` is not a corner"),
        ("f 1 2 3/1/1/1", "is not a corner"),
        ("f 1 2 99999999999999999999999", "is not a corner"),
        ("v 1 2", "found 2"),
        ("v 1 2 three", "found `three`"),
        ("v 1 nan 3", "is NaN"),
        ("v 1 -1.#IND00 3", "is NaN"),
        ("v 1 2 3 NaN 0 0", "is NaN"),
        ("v 1 1.#INF 3", "infinite"),
        ("v 1 1e39 3", "too large"),
        (&format!("f{}", " 1".repeat(10_001)), "limit of 10000 corners"),
    ] {
        let result = Folder::new().model("bad.obj", format!("{SQUARE}g \\\na\n{line}\nf 1 2 3"));
        let message = result.unwrap_err().to_string();
        assert!(message.contains("bad.obj:7:") && message.contains(cause), "{message}");
    }
}

#[test]
fn a_model_with_nothing_to_draw_is_an_error() {
    for (text, cause) in [
        ("v 0 0 0\nv 1 0 0\nl 1 2", "no triangles"),
        ("v 0 0 0\nv 1 0 0\nv 2 0 0\nf 1 2 3", "any area"),
        ("cstype bezier\nsurf 0 1 0 1 1 2 3 4", "polygon mesh"),
        ("solid cube\nfacet normal 0 0 1", "not an OBJ statement"),
    ] {
        let message = Folder::new().model("a.obj", text).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn what_is_skipped_or_replaced_gets_one_warning_a_kind() {
    let model = obj(&format!("{SQUARE}vt nan 0\nf 1 2\nf 3 4\nbogus\nbogus\nf 1/1 2/1 3/1"));
    let lines: Vec<_> = model.warnings.iter().map(|w| w.place.as_ref().map(|p| p.line)).collect();
    assert_eq!(lines, [Some(6), Some(8), None]);
    assert!(model.warnings[2].message.to_string().contains("NaN"));
    assert_eq!(model.mesh.uvs, [Vec2::ZERO, Vec2::X, Vec2::ONE]);
}

#[test]
fn vertex_colours_come_in_either_range() {
    for [full, fifth] in [["1", "0.2"], ["255", "51"]] {
        let text = format!("v 0 0 0 {full} 0 0\nv 1 0 0\nv 0 1 0 0 {fifth} 0 {fifth}\nf 1 2 3");
        assert_eq!(obj(&text).mesh.colors, [RED, Vec4::ONE, Vec4::new(0.0, 0.2, 0.0, 0.2)]);
    }
}

#[test]
fn materials_colour_the_vertices_that_have_no_colour() {
    let faces = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0 0 0 1\n\
                 usemtl Material #1\nf 1 2 3\nusemtl MATERIAL #2\nf 1 3 4";
    let library = "newmtl Material #1\nKd 1 0 0\nNs 9\nnewmtl Material #2\n\tkd 0.5";
    for (written, saved) in [
        ("My Model.mtl", "my model.MTL"),
        (r"C:\work\b.mtl", "b.mtl"),
        ("absent.mtl b.mtl", "b.mtl"),
        ("old name.mtl", "a.mtl"),
    ] {
        let folder = Folder::new();
        folder.write(saved, library);
        let model = folder.model("a.obj", format!("mtllib {written}\n{faces}")).unwrap();
        let (grey, blue) = (Vec4::new(0.5, 0.5, 0.5, 1.0), Vec4::new(0.0, 0.0, 1.0, 1.0));
        assert_eq!(model.mesh.colors, [RED, RED, RED, grey, grey, blue]);
        assert!(model.warnings.is_empty() && folder.watches(saved));
    }
}

#[test]
fn missing_or_bad_companions_are_warnings_and_are_watched() {
    let folder = Folder::new();
    let load =
        || folder.model("a.obj", format!("mtllib b.mtl\n{SQUARE}usemtl m\nf 1 2 3")).unwrap();
    let warning = || load().warnings.iter().map(ToString::to_string).collect::<String>();
    assert!(warning().contains("cannot find `b.mtl`") && folder.watches("b.mtl"));
    assert!(load().mesh.colors.is_empty());
    folder.write("b.mtl", "newmtl other");
    assert!(warning().contains("no library defines the material `m`"));
    folder.write("b.mtl", "newmtl m\nKd red\nmap_Kd C:\\x\\c.png");
    assert!(warning().contains("b.mtl:2:") && warning().contains("b.mtl:3:"));
    assert!(folder.watches("c.png"));
    folder.write("c.png", &png([0; 4])[..40]);
    assert!(warning().contains("cut short") && load().parts.is_empty());
}

#[test]
fn each_part_has_its_texture_with_its_options() {
    let folder = Folder::new();
    folder.write(
        "a.mtl",
        "newmtl a\nmap_Kd a.png\nnewmtl b\nKd 0 0 0\n\
                           map_Kd -clamp on -s 2 4 1 -o 0.5 maps\\Old Wood.png",
    );
    folder.write("a.png", png([1, 1, 1, 255]));
    folder.write("Maps/old wood.PNG", png([2, 2, 2, 255]));
    let faces =
        "vt 1 1\nusemtl b\nf 1/1 2 3\nusemtl a\nf 2 3 4\nusemtl b\nf 1 3 4\nusemtl\nf 1 2 4";
    let model = folder.model("a.obj", format!("mtllib a.mtl\n{SQUARE}{faces}")).unwrap();
    let parts =
        model.parts.iter().map(|part| (&*part.name, part.triangles.clone(), texels(part)[0]));
    assert_eq!(Vec::from_iter(parts), [("b", 0..2, 2), ("a", 2..3, 1), ("unnamed", 3..4, 255)]);
    assert_eq!(model.parts[0].material.diffuse, Some(Vec4::ONE));
    let wrap = |part: usize| model.parts[part].texture.as_ref().unwrap().sampling.wrap;
    assert_eq!([wrap(0), wrap(1)], [[Wrap::ClampToEdge; 2], [Wrap::Repeat; 2]]);
    assert_eq!((model.mesh.uvs[0], model.mesh.colors.len()), (Vec2::new(2.5, 4.0), 0));
    assert_eq!(model.warnings, []);
    assert!(folder.watches("Maps/old wood.PNG"));
}

#[test]
fn a_uv_or_normal_that_does_not_exist_is_computed_with_a_warning() {
    let clean = obj(&format!("{SQUARE}f 1 2 3 4")).mesh;
    for (face, cause) in [
        ("f 1/0 2/0 3/0 4/0", "no texture coordinate 0"),
        ("f 1/1 2/2 3/3 4/4", "no texture coordinate 4: the file has 0"),
        ("f 1//1 2//2 3//3 4//4294967297", "no normal 4294967297"),
        ("f 1//-1 2//0 3//7 4", "no normal -1"),
    ] {
        let model = obj(&format!("{SQUARE}{face}"));
        let [warning] = &model.warnings[..] else { panic!("{:?}", model.warnings) };
        let warning = warning.to_string();
        assert!(warning.contains("model.obj:5:") && warning.contains(cause), "{warning}");
        assert_eq!(model.mesh, clean);
    }
}

#[test]
fn a_material_keeps_what_its_author_chose_and_not_what_exporters_fill_in() {
    let material = |lines: &str| {
        let folder = Folder::new();
        folder.write("a.mtl", format!("newmtl m\nKd 1 0 0\n{lines}"));
        let model = folder.model("a.obj", format!("mtllib a.mtl\n{SQUARE}usemtl m\nf 1 2 3"));
        model.unwrap().parts[0].material
    };
    let grey = |level| Some(Vec3::splat(level).extend(1.0));
    let red = PartMaterial { diffuse: Some(RED), ..PartMaterial::default() };
    let (ambient, specular, emission) = (grey(0.1), grey(0.5), grey(0.25));
    let whole = PartMaterial { ambient, specular, emission, shininess: Some(128.0), ..red };
    assert_eq!(material("Ka 0.1\nKs 0.5 0.5 0.5\nKe 0.25\nNs 250\nillum 2"), whole);
    assert_eq!(material("Ka 1 1 1\nKe 1 1 1\nmap_Ke glow.png"), red);
    assert_eq!(material("Ka 0 0 0"), red);
    assert_eq!(material("Ks 0.5\nNs 0").specular, grey(0.0));
    assert_eq!(material("illum 1\nKs 0.5\nNs 9").specular, grey(0.0));
}

#[test]
fn many_missing_textures_make_few_warnings() {
    let folder = Folder::new();
    let each = |line: fn(usize) -> String| (0..10).map(line).collect::<String>();
    folder.write("a.mtl", each(|i| format!("newmtl m{i}\nmap_Kd {i}.png\n")));
    let faces = each(|i| format!("usemtl m{i}\nf 1 2 3\n"));
    let warnings =
        folder.model("a.obj", format!("mtllib a.mtl\n{SQUARE}{faces}")).unwrap().warnings;
    assert!(warnings.len() == 4 && warnings[3].to_string().contains("7 more textures"));
}

const SAMPLE: &str = "mtllib a.mtl \n v 0 0 0 1 0 0 \n v 2 0 0 \n v 1 1 1 \n v 2 2 0 \n v 0 2 0 \n \
    vt 0 1 \n vn 0 0 1 \n usemtl m \n s 1 \n f 1/1/1 2/1 3//1 \n s off \n f -5 2 3 4 5 \n";
const LIBRARY: &str = "newmtl m \n Kd 1 0 0 \n Ks 1 \n Ns 9 \n map_Kd -s 2 2 -clamp on a.png \n";

/// `text` with a few words replaced by awkward ones.
fn reworded(text: &'static str) -> impl Strategy<Value = Vec<u8>> {
    let words =
        "0 1 2 -1 5 9 nan inf 3e38 -3e38 1e-320 1e-60 4294967296 / // 1/1/1 \\ # \n f v é -s";
    let word = prop::sample::select(words.split(' ').collect::<Vec<_>>());
    prop::collection::vec((any::<Index>(), word), 0..4).prop_map(move |changes| {
        let mut words: Vec<&str> = text.split(' ').collect();
        for (at, word) in changes {
            *at.get_mut(&mut words) = word;
        }
        words.join(" ").into_bytes()
    })
}

proptest! {
    #[test]
    fn no_damage_panics(
        model in prop_oneof![reworded(SAMPLE), damaged(SAMPLE.into())],
        library in prop_oneof![reworded(LIBRARY), damaged(LIBRARY.into())],
    ) {
        let folder = Folder::new();
        folder.write("a.mtl", library);
        assert_mesh_or_error(folder.model("a.obj", model), "a.obj");
    }

    #[test]
    fn no_polygon_panics(points in prop::collection::vec((0..6, 0..6, 0..2), 3..120)) {
        let vertices: String = points.iter().map(|(x, y, z)| format!("v {x} {y} {z}\n")).collect();
        let face: String = (1..=points.len()).map(|index| format!(" {index}")).collect();
        assert_mesh_or_error(Folder::new().model("a.obj", format!("{vertices}f{face}")), "a.obj");
    }
}
