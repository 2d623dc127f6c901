//! Lines and an inset drawn over the scene, to show what lighting works from.

use std::f32::consts::TAU;
use std::rc::Rc;

use glam::{DMat3, DMat4, DVec2, DVec3, Vec2, Vec3};

use crate::base::error::Result;
use crate::gpu::{Attribute, Feed, GpuMesh, Primitives, Rect, Size, Target};
use crate::render::device::{Device, Pass, Shader, ShaderFiles, Shaders, Values, Version};
use crate::render::passes::{Job, Quarters, Record, SHADOW_CUBE_UNIT, SHADOW_MAP_UNIT};
use crate::scene::assets::World;
use crate::scene::frustum::Frustum;
use crate::scene::mesh::{Bounds, CpuMesh};
use crate::scene::{Object, Scene, Shape};

/// More normals than this on one object hide the object.
const NORMALS_LIMIT: usize = 700;
/// The length of a normal's line, as a share of the camera's distance to its target.
const NORMAL_LENGTH: f32 = 0.03;
/// The wireframe is moved towards the eye by this factor. That keeps its place in the picture,
/// and puts it in front of its surface.
const WIREFRAME_DISTANCE: f64 = 0.996;

const WIREFRAME_COLOR: [f64; 3] = [0.85; 3];
const NORMAL_COLOR: [f64; 3] = [0.4, 1.0, 0.5];
const CONE_COLOR: [f64; 3] = [1.0, 0.85, 0.3];
const FRUSTUM_COLOR: [f64; 3] = [1.0, 0.5, 0.2];

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Overlays {
    pub normals: bool,
    pub wireframe: bool,
    pub cones: bool,
    pub frustum: bool,
    pub shadow_map: bool,
}

impl Overlays {
    pub fn any(&self) -> bool {
        *self != Self::default()
    }
}

/// World-space points, two for each line.
type Lines = Vec<Vec3>;

pub(super) struct OverlayPrograms {
    lines: Rc<Shader>,
    /// Shows the shadow map in a corner. It is loaded only if that overlay is on.
    inset: Option<Rc<Shader>>,
}

impl OverlayPrograms {
    pub fn load(overlays: &Overlays, shaders: &mut Shaders, world: &World) -> Result<Self> {
        let mut load = |name: &str| {
            shaders
                .load(&ShaderFiles::of_lab(name), world, Version::Latest)
                .map(|loaded| loaded.shader)
        };
        let inset = if overlays.shadow_map { Some(load("shadow-map")?) } else { None };
        Ok(Self { lines: load("lines")?, inset })
    }
}

/// Draws into `target`, which still has the scene's depth.
pub(super) fn draw(
    overlays: &Overlays,
    programs: &OverlayPrograms,
    device: &mut Device,
    job: Job,
    record: &Record,
    target: &Target,
) -> Result {
    target.bind();
    let areas = match job.step.quarters() {
        Some(_) => Quarters::CENTERS.map(|center| quarter(target.size, center)).to_vec(),
        None => vec![Rect::from(target.size)],
    };
    for area in areas {
        device.gl.viewport(area);
        draw_lines(overlays, &programs.lines, device, job, record, target.size)?;
    }
    match &programs.inset {
        Some(inset) => draw_inset(inset, device, job, &record.frustums, target.size),
        None => Ok(()),
    }
}

/// The quarter of a picture that has this centre, which is one of [`Quarters::CENTERS`].
fn quarter(whole: Size, center: DVec2) -> Rect {
    let size = Size { width: whole.width / 2, height: whole.height / 2 };
    let left = if center.x > 0.0 { whole.width - size.width } else { 0 };
    let bottom = if center.y > 0.0 { whole.height - size.height } else { 0 };
    Rect { left: left as i32, bottom: bottom as i32, size }
}

/// Shows the shadow map, if there is one, in the top right corner of the picture.
fn draw_inset(
    shader: &Shader,
    device: &mut Device,
    job: Job,
    frustums: &[Frustum],
    picture: Size,
) -> Result {
    let Some(frustum) = frustums.first() else { return Ok(()) };
    let is_cube = frustums.len() > 1;
    let values = Values::from([
        ("isCube".to_owned(), vec![f64::from(is_cube)]),
        ("shadowMap".to_owned(), vec![SHADOW_MAP_UNIT.into()]),
        ("shadowCube".to_owned(), vec![SHADOW_CUBE_UNIT.into()]),
        ("lightUnprojection".to_owned(), frustum.projection.inverse().to_cols_array().to_vec()),
    ]);
    let side = picture.height.min(picture.width) / 4;
    let size = Size { width: if is_cube { 2 * side } else { side }, height: side };
    let (left, bottom) = (picture.width - size.width, picture.height - side);
    device.gl.viewport(Rect { left: left as i32, bottom: bottom as i32, size });
    let pass = job.camera_pass(picture, &values);
    device.draw(shader, &pass, &[Object::new(Shape::Square)], Primitives::ALL)
}

fn draw_lines(
    overlays: &Overlays,
    shader: &Shader,
    device: &mut Device,
    job: Job,
    record: &Record,
    size: Size,
) -> Result {
    let world = job.world;
    let ink = Values::from([("ink".to_owned(), WIREFRAME_COLOR.to_vec())]);
    let pass = job.camera_pass(size, &ink);
    if overlays.wireframe {
        let view = DMat4::from_scale(DVec3::splat(WIREFRAME_DISTANCE)) * pass.view;
        device.draw(shader, &Pass { view, ..pass }, &world.scene.objects, Primitives::Wireframe)?;
    }
    let to_clip = (pass.projection * pass.view).to_cols_array();
    let draw = |positions: Lines, color: [f64; 3]| {
        let (program, lines) = (&shader.program, CpuMesh { positions, ..CpuMesh::default() });
        program.bind();
        program.set_named("ff_ModelViewProjectionMatrix", &to_clip);
        program.set_named("ink", &color);
        let locations = program.attributes.iter().map(|&(_, location)| location);
        let feeds: Vec<_> =
            locations.map(|location| (location, Feed::List(Attribute::Position))).collect();
        GpuMesh::new(&device.gl, &lines)?.draw(&lines, &feeds, Primitives::Lines)
    };
    if overlays.normals {
        draw(normals(world), NORMAL_COLOR)?;
    }
    if overlays.cones {
        draw(cones(&world.scene), CONE_COLOR)?;
    }
    if overlays.frustum {
        draw(record.frustums.iter().flat_map(edges).collect(), FRUSTUM_COLOR)?;
    }
    Ok(())
}

fn normals(world: &World) -> Lines {
    let length = NORMAL_LENGTH * world.scene.camera.distance();
    let mut lines = Lines::new();
    for object in &world.scene.objects {
        let (mesh, matrix) = (&world.model(object).mesh, object.matrix());
        let (for_normals, matrix) =
            (DMat3::from_mat4(matrix).inverse().transpose().as_mat3(), matrix.as_mat4());
        let stride = mesh.positions.len().div_ceil(NORMALS_LIMIT).max(1);
        for (&position, &normal) in mesh.positions.iter().zip(&mesh.normals).step_by(stride) {
            let foot = matrix.transform_point3(position);
            lines.extend([foot, foot + (for_normals * normal).normalize_or_zero() * length]);
        }
    }
    lines
}

fn cones(scene: &Scene) -> Lines {
    const SEGMENTS: u32 = 48;
    let mut lines = Lines::new();
    for light in scene.lights.iter().filter(|light| light.is_spot()) {
        let (Some(apex), Some(axis)) = (light.place(), light.spot_direction.try_normalize()) else {
            continue;
        };
        let (across, up) = axis.any_orthonormal_pair();
        // Long enough to come out behind what the camera looks at.
        let slant = 1.7 * apex.distance(scene.camera.target);
        let spread = Vec2::from_angle(light.spot_cutoff.to_radians()) * slant;
        let rim = |index: u32| {
            let around = Vec2::from_angle(TAU * index as f32 / SEGMENTS as f32) * spread.y;
            apex + axis * spread.x + across * around.x + up * around.y
        };
        lines.extend((0..SEGMENTS).flat_map(|index| [rim(index), rim(index + 1)]));
        lines.extend((0..SEGMENTS).step_by(4).flat_map(|index| [apex, rim(index)]));
    }
    lines
}

fn edges(frustum: &Frustum) -> Lines {
    let to_world = (frustum.projection * frustum.view).inverse();
    let clip_cube = Bounds { min: Vec3::NEG_ONE, max: Vec3::ONE };
    let corners =
        clip_cube.corners().map(|corner| to_world.project_point3(corner.into()).as_vec3());
    // Two corners share an edge when their numbers differ in one bit.
    let pairs = (0..8).flat_map(|from| [1, 2, 4].map(|bit| (from, from ^ bit)));
    pairs
        .filter(|(from, to)| from < to)
        .flat_map(|(from, to)| [corners[from], corners[to]])
        .collect()
}
