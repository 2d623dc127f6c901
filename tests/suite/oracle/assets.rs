//! The meshes and pictures that the oracle knows, and hands to the product as OBJ and PNG files.

use std::collections::HashMap;
use std::f64::consts::{PI, TAU};
use std::fmt::Write;

use glam::{DVec2, DVec3, dvec2, dvec3};
use image::{Rgb, RgbImage};

use crate::common::Folder;

const MODELS: [&str; 5] = ["ball.obj", "ring.obj", "box.obj", "floor.obj", "painted.obj"];
const TEXTURES: [&str; 4] = ["patches.png", "other.png", "normals.png", "white.png"];

#[derive(Clone, Copy)]
pub struct Vertex {
    pub position: DVec3,
    pub normal: DVec3,
    pub uv: DVec2,
    pub color: Option<DVec3>,
}

/// A scratch folder with every model and texture in it.
pub fn assets() -> Folder {
    let folder = Folder::new();
    for name in MODELS {
        folder.write(name, obj(&mesh(name)));
    }
    for name in TEXTURES {
        texture(name).save(folder.join(name)).unwrap();
    }
    folder
}

/// Anticlockwise triangles, reaching from −1 to 1.
pub fn mesh(name: &str) -> Vec<[Vertex; 3]> {
    match name {
        "ball.obj" => patch(20, 10, |at| {
            let around = DVec2::from_angle(at.x * TAU) * (at.y * PI).sin();
            let normal = around.extend(-(at.y * PI).cos());
            // Projected flat, since longitude would crowd the texels together at the poles.
            Vertex { position: normal, normal, uv: 0.6 * around, color: None }
        }),
        "ring.obj" => patch(20, 10, |at| {
            let (spoke, tube) = (DVec2::from_angle(at.x * TAU), DVec2::from_angle(at.y * TAU));
            let normal = (spoke * tube.x).extend(tube.y);
            let position = 0.65 * spoke.extend(0.0) + 0.35 * normal;
            Vertex { position, normal, uv: 0.6 * position.truncate(), color: None }
        }),
        "box.obj" => [DVec3::X, DVec3::Y, DVec3::Z]
            .into_iter()
            .flat_map(|axis| [axis, -axis])
            .flat_map(|normal| face(normal, normal))
            .collect(),
        "floor.obj" => face(DVec3::ZERO, DVec3::Y),
        "painted.obj" => {
            let paint = |v: Vertex| Vertex { color: Some(0.5 + 0.45 * v.position), ..v };
            mesh("box.obj").into_iter().map(|triangle| triangle.map(paint)).collect()
        }
        _ => panic!("the oracle has no model {name}"),
    }
}

fn face(center: DVec3, normal: DVec3) -> Vec<[Vertex; 3]> {
    let right = dvec3(normal.y, normal.z, normal.x);
    patch(1, 1, |at| {
        let position =
            center + (2.0 * at.x - 1.0) * right + (2.0 * at.y - 1.0) * normal.cross(right);
        Vertex { position, normal, uv: 1.2 * at - 0.4, color: None }
    })
}

fn patch(columns: u32, rows: u32, surface: impl Fn(DVec2) -> Vertex) -> Vec<[Vertex; 3]> {
    let at =
        |x: u32, y: u32| surface(dvec2(x.into(), y.into()) / dvec2(columns.into(), rows.into()));
    let cell = |(x, y)| {
        [[at(x, y), at(x + 1, y), at(x + 1, y + 1)], [at(x, y), at(x + 1, y + 1), at(x, y + 1)]]
    };
    let has_area = |[a, b, c]: &[Vertex; 3]| {
        (b.position - a.position).cross(c.position - a.position).length() > 1e-9
    };
    (0..columns)
        .flat_map(|x| (0..rows).map(move |y| (x, y)))
        .flat_map(cell)
        .filter(has_area)
        .collect()
}

/// Triangles share their vertices, so that the product has to split those where the uvs are mirrored.
fn obj(triangles: &[[Vertex; 3]]) -> String {
    // Rounded first, so that no zero is written with a minus sign.
    let word = |number: f64| format!("{:.9}", (number * 1e9).round() / 1e9 + 0.0);
    let words = |v: DVec3| v.to_array().map(word).join(" ");
    let (mut text, mut numbers) = (String::new(), HashMap::new());
    for triangle in triangles {
        let [a, b, c] = triangle.map(|Vertex { position, normal, uv, color }| {
            let (position, color) = (words(position), color.map(words).unwrap_or_default());
            let lines = format!(
                "v {position} {color}\nvn {}\nvt {} {}\n",
                words(normal),
                word(uv.x),
                word(uv.y)
            );
            let next = numbers.len() + 1;
            *numbers.entry(lines).or_insert_with_key(|lines| {
                text += lines;
                next
            })
        });
        writeln!(text, "f {a}/{a}/{a} {b}/{b}/{b} {c}/{c}/{c}").unwrap();
    }
    text
}

/// A few texels. The first two have rows of an odd number of bytes.
pub fn texture(name: &str) -> RgbImage {
    let (width, height, seed) = match name {
        "patches.png" => (3, 2, 1),
        "other.png" => (5, 3, 2),
        "normals.png" => {
            let tilted =
                |x, y| dvec3([-0.6, 0.2, 0.7, 0.1][x as usize], [0.5, -0.4][y as usize], 1.0);
            return RgbImage::from_fn(4, 2, |x, y| {
                super::to_pixel(0.5 + 0.5 * tilted(x, y).normalize())
            });
        }
        "white.png" => return RgbImage::from_pixel(1, 1, Rgb([255; 3])),
        _ => panic!("the oracle has no texture {name}"),
    };
    let mut rng = fastrand::Rng::with_seed(seed);
    RgbImage::from_fn(width, height, |_, _| Rgb([(); 3].map(|()| rng.u8(90..))))
}
