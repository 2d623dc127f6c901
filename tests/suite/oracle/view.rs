//! What the camera sees through the centre of each pixel.

use std::cell::OnceCell;

use glam::{DMat3, DVec2, DVec3, dvec3};
use image::{GenericImage, Rgb, RgbImage};

use super::assets::{self, Vertex};
use super::equations::Formula;
use super::mipmaps::Mipmaps;
use super::rays::{Hit, Ray, Tree};
use super::scene::{Camera, Object};
use super::tangents::tangents;
use super::{Equation, Point, Scene};

/// In eye space.
struct Triangle {
    object: usize,
    corners: [Vertex; 3],
    /// The normals, had they gone through the model-view matrix.
    skewed: [DVec3; 3],
}

/// Neighbouring pixels lie across a crease if the cosine between their normals is less: about 25 degrees.
const CREASE_COSINE: f64 = 0.9;

pub struct View {
    text: String,
    /// With its lights in eye space.
    scene: Scene,
    /// Each object's first two.
    textures: Vec<[Mipmaps; 2]>,
    triangles: Vec<Triangle>,
    tree: Tree,
    pub width: u32,
    pub height: u32,
    hits: Vec<Option<Hit>>,
    lit: OnceCell<Vec<bool>>,
}

pub fn to_pixel(color: DVec3) -> Rgb<u8> {
    Rgb(color.to_array().map(|channel| (channel.clamp(0.0, 1.0) * 255.0).round() as u8))
}

/// From the eye through the centre of a pixel, as far as z = −1.
fn through(camera: &Camera, size: [u32; 2], x: f64, y: f64) -> DVec3 {
    let [width, height] = size.map(f64::from);
    let pixel_size = 2.0 * (camera.fov_y / 2.0).to_radians().tan() / height;
    dvec3((x + 0.5 - width / 2.0) * pixel_size, (height / 2.0 - y - 0.5) * pixel_size, -1.0)
}

impl View {
    /// `text` is a scene file with at least one light and one object.
    pub fn new(text: &str, width: u32, height: u32) -> Self {
        let mut scene: Scene = toml::from_str(text).unwrap();
        let view = scene.camera.view();
        for light in &mut scene.light {
            light.position = view * light.position;
            light.spot_direction = view.transform_vector3(light.spot_direction);
        }
        let mut triangles = Vec::new();
        for (index, object) in scene.object.iter().enumerate() {
            let model_view = view * object.matrix();
            let normal_matrix = DMat3::from_mat4(model_view).inverse().transpose();
            triangles.extend(assets::mesh(&object.model).into_iter().map(|corners| Triangle {
                object: index,
                skewed: corners.map(|at| model_view.transform_vector3(at.normal).normalize()),
                corners: corners.map(|at| Vertex {
                    position: model_view.transform_point3(at.position),
                    normal: (normal_matrix * at.normal).normalize(),
                    ..at
                }),
            }));
        }
        let positions = triangles.iter().map(|triangle| triangle.corners.map(|at| at.position));
        let tree = Tree::new(&mut positions.enumerate().collect::<Vec<_>>());

        let camera = &scene.camera;
        let cast = |index: u32| {
            let (x, y) = ((index % width).into(), (index / width).into());
            let (direction, stretch) =
                through(camera, [width, height], x, y).normalize_and_length();
            let reach = camera.near * stretch..camera.far * stretch;
            tree.cast(&mut Ray { origin: DVec3::ZERO, direction, reach })
        };
        let hits = (0..width * height).map(cast).collect();
        let texture = |name: Option<&String>| {
            Mipmaps::new(assets::texture(name.map_or("white.png", |name| name)))
        };
        let textures = scene
            .object
            .iter()
            .map(|object| [0, 1].map(|unit| texture(object.textures.get(unit))))
            .collect();
        let (text, lit) = (text.to_owned(), OnceCell::new());
        Self { text, scene, textures, triangles, tree, width, height, hits, lit }
    }

    /// For `--size`.
    pub fn size(&self) -> String {
        format!("{}x{}", self.width, self.height)
    }

    fn hit(&self, x: u32, y: u32) -> Option<Hit> {
        self.hits[(y * self.width + x) as usize]
    }

    /// The index of the object at a pixel.
    pub fn object(&self, x: u32, y: u32) -> Option<usize> {
        self.hit(x, y).map(|hit| self.triangles[hit.triangle].object)
    }

    /// The surface at a pixel, as a per-pixel shader has it.
    pub fn point(&self, x: u32, y: u32) -> Option<Point<'_>> {
        let hit = self.hit(x, y)?;
        let point = self.interpolate(hit, self.uv_steps(hit, x, y));
        Some(Point { n: point.n.normalize(), ..point })
    }

    /// How much the uv changes from one pixel to the next, across and up. A driver takes these
    /// differences within a block of 2×2 pixels, extending the triangle where it ends in the block.
    fn uv_steps(&self, hit: Hit, x: u32, y: u32) -> [DVec2; 2] {
        let [a, b, c] = self.triangles[hit.triangle].corners;
        let to_weights = DMat3::from_cols(a.position, b.position, c.position).inverse();
        let uv = |x, y| {
            let weights = to_weights * through(&self.scene.camera, [self.width, self.height], x, y);
            (a.uv * weights.x + b.uv * weights.y + c.uv * weights.z) / weights.element_sum()
        };
        let (left, bottom) = (f64::from(x - x % 2), f64::from(y + (self.height - 1 - y) % 2));
        [uv(left + 1.0, bottom), uv(left, bottom - 1.0)].map(|next| next - uv(left, bottom))
    }

    fn interpolate(&self, Hit { triangle, weights }: Hit, uv_steps: [DVec2; 2]) -> Point<'_> {
        let Triangle { object: index, corners: [a, b, c], .. } = &self.triangles[triangle];
        let object = &self.scene.object[*index];
        let mix = |of: &dyn Fn(&Vertex) -> DVec3| DMat3::from_cols(of(a), of(b), of(c)) * weights;
        let position = mix(&|at| at.position);
        let uv = mix(&|at| at.uv.extend(0.0)).truncate();
        let [tex, second_tex] =
            self.textures[*index].each_ref().map(|mipmaps| mipmaps.sample(uv, uv_steps));
        Point {
            scene: &self.scene,
            light: &self.scene.light[0],
            material: &object.material,
            position,
            n: mix(&|at| at.normal),
            v: -position.normalize(),
            color: mix(&|at| at.color.unwrap_or(object.color.0)),
            tex,
            second_tex,
        }
    }

    /// The tangent and the bitangent at each corner of each triangle, in eye space.
    fn tangents(&self) -> Vec<[[DVec3; 2]; 3]> {
        let of_object = |object: &Object| {
            let model_view = self.scene.camera.view() * object.matrix();
            let to_eye = move |corner: [DVec3; 2]| {
                corner.map(|direction| model_view.transform_vector3(direction).normalize())
            };
            tangents(&assets::mesh(&object.model))
                .into_iter()
                .map(move |corners| corners.map(to_eye))
        };
        self.scene.object.iter().flat_map(of_object).collect()
    }

    /// Whether the surface at a pixel faces light 0, with nothing in between.
    pub fn is_lit(&self, x: u32, y: u32) -> bool {
        let sees_light = |point: Point| {
            let (direction, distance) = point.towards_light();
            // The ray starts just off the surface, so that it does not hit that surface.
            let reach = 1e-7 * point.position.length()..distance;
            point.faces_light()
                && self.tree.cast(&mut Ray { origin: point.position, direction, reach }).is_none()
        };
        let all = || self.pixels().map(|(x, y)| self.point(x, y).is_some_and(sees_light)).collect();
        self.lit.get_or_init(all)[(y * self.width + x) as usize]
    }

    pub fn pixels(&self) -> impl Iterator<Item = (u32, u32)> + use<> {
        let width = self.width;
        (0..width * self.height).map(move |index| (index % width, index / width))
    }

    pub fn picture(&self, equation: Equation) -> RgbImage {
        if let Equation::Quarters(formulas) = equation {
            let half = Self::new(&self.text, self.width / 2, self.height / 2);
            let mut picture = RgbImage::new(self.width, self.height);
            for (index, formula) in (0..).zip(formulas) {
                let (x, y) = (index % 2 * half.width, index / 2 * half.height);
                picture.copy_from(&half.picture(Equation::PerPixel(formula)), x, y).unwrap();
            }
            return picture;
        }
        let colors_at_corners = |formula: Formula, normals: fn(&Triangle) -> [DVec3; 3]| {
            let of_triangle = |(triangle, corners)| {
                let [a, b, c] = [0, 1, 2].map(|corner| {
                    let hit = Hit { triangle, weights: DVec3::AXES[corner] };
                    let point = self.interpolate(hit, [DVec2::ZERO; 2]);
                    let point = Point { n: normals(corners)[corner], v: DVec3::Z, ..point };
                    formula(&point).clamp(DVec3::ZERO, DVec3::ONE)
                });
                DMat3::from_cols(a, b, c)
            };
            self.triangles.iter().enumerate().map(of_triangle).collect()
        };
        let corners: Vec<DMat3> = match equation {
            Equation::PerFace(formula) => colors_at_corners(formula, |triangle| {
                let [a, b, c] = triangle.corners.map(|at| at.position);
                [(b - a).cross(c - a).normalize(); 3]
            }),
            Equation::PerVertex(formula) => {
                colors_at_corners(formula, |triangle| triangle.corners.map(|at| at.normal))
            }
            Equation::PerVertexSkewed(formula) => {
                colors_at_corners(formula, |triangle| triangle.skewed)
            }
            _ => Vec::new(),
        };
        let tangents = OnceCell::new();
        RgbImage::from_fn(self.width, self.height, |x, y| {
            let Some(hit) = self.hit(x, y) else { return to_pixel(self.scene.background.0) };
            let per_pixel = |formula: Formula| formula(&self.point(x, y).unwrap());
            to_pixel(match equation {
                Equation::PerPixel(formula) => per_pixel(formula),
                Equation::PerPixelUnnormalized(formula) => {
                    formula(&self.interpolate(hit, self.uv_steps(hit, x, y)))
                }
                Equation::NormalMapped(formula) => {
                    let point = self.interpolate(hit, self.uv_steps(hit, x, y));
                    let corners = tangents.get_or_init(|| self.tangents())[hit.triangle];
                    let [t, b] = [0, 1]
                        .map(|axis| (0..3).map(|at| corners[at][axis] * hit.weights[at]).sum());
                    let mapped = if point.tex.z > 0.5 { 2.0 * point.tex - 1.0 } else { DVec3::Z };
                    formula(&Point {
                        n: (DMat3::from_cols(t, b, point.n) * mapped).normalize(),
                        ..point
                    })
                }
                Equation::Shadowed { lit, dark } => {
                    per_pixel(if self.is_lit(x, y) { lit } else { dark })
                }
                _ => corners[hit.triangle] * hit.weights,
            })
        })
    }

    /// The pixels that have no shadow's edge within `margin` pixels, and no outline or crease next
    /// to them. A shadow map can be exact only there.
    pub fn away_from_edges(&self, margin: u32) -> Vec<(u32, u32)> {
        let normals: Vec<_> = self.pixels().map(|(x, y)| self.point(x, y).map(|at| at.n)).collect();
        let normal = |x: u32, y: u32| normals[(y * self.width + x) as usize].unwrap_or(DVec3::Z);
        let mut near_edge = vec![false; normals.len()];
        for (x, y) in self.pixels().filter(|&(x, y)| x > 0 && y > 0) {
            for (u, v) in [(x - 1, y), (x, y - 1)] {
                let reach = if self.is_lit(x, y) != self.is_lit(u, v) {
                    margin
                } else if self.object(x, y) != self.object(u, v)
                    || normal(x, y).dot(normal(u, v)) < CREASE_COSINE
                {
                    1
                } else {
                    continue;
                };
                for row in (v + 1).saturating_sub(reach)..(y + reach).min(self.height) {
                    for column in (u + 1).saturating_sub(reach)..(x + reach).min(self.width) {
                        near_edge[(row * self.width + column) as usize] = true;
                    }
                }
            }
        }
        // An edge may also lie just outside the picture.
        let inside = |at: u32, side: u32| (margin..side - margin).contains(&at);
        let is_clear = |&(x, y): &(u32, u32)| {
            inside(x, self.width)
                && inside(y, self.height)
                && !near_edge[(y * self.width + x) as usize]
        };
        self.pixels().filter(|&(x, y)| self.hit(x, y).is_some()).filter(is_clear).collect()
    }
}
