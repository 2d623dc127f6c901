//! Lines and an inset drawn over the scene, to show what lighting works from.

use std::f32::consts::TAU;

use glam::{DMat3, DMat4, DVec2, DVec3, Vec2, Vec3};

use crate::base::error::Result;
use crate::gpu::{Attribute, Feed, GpuMesh, Primitives, Rect, Size, Target};
use crate::render::device::{Device, Pass, ShaderFiles, Values};
use crate::render::passes::{Job, Quarters, Record, Renderer};
use crate::scene::assets::World;
use crate::scene::frustum::Frustum;
use crate::scene::mesh::{Bounds, CpuMesh};
use crate::scene::{MAX_TEXTURES, Object, Scene, Shape};

/// More normals than this on one object hide the object.
const NORMALS_LIMIT: usize = 700;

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

/// Draws into `target`, which still has the scene's depth.
pub(super) fn draw(
    overlays: &Overlays,
    renderer: &mut Renderer,
    job: Job,
    record: &Record,
    target: &Target,
) -> Result {
    target.bind();
    let whole = Rect::from(target.size);
    let quarter = |center: DVec2| {
        let size = Size { width: whole.size.width / 2, height: whole.size.height / 2 };
        let start =
            |is_second: bool, whole: u32, half: u32| i32::from(is_second) * (whole - half) as i32;
        Rect {
            left: start(center.x > 0.0, whole.size.width, size.width),
            bottom: start(center.y > 0.0, whole.size.height, size.height),
            size,
        }
    };
    let areas =
        job.step.quarters().map_or(vec![whole], |_| Quarters::CENTERS.map(quarter).to_vec());
    for area in areas {
        renderer.device.gl.viewport(area);
        draw_lines(overlays, &mut renderer.device, job, record, target.size)?;
    }

    let (device, world) = (&mut renderer.device, job.world);
    if let Some(frustum) = record.frustums.first().filter(|_| overlays.shadow_map) {
        let is_cube = record.frustums.len() > 1;
        let values = Values::from([
            ("isCube".to_owned(), vec![f64::from(is_cube)]),
            ("shadowMap".to_owned(), vec![MAX_TEXTURES as f64]),
            ("shadowCube".to_owned(), vec![MAX_TEXTURES as f64 + 1.0]),
            ("lightUnprojection".to_owned(), frustum.projection.inverse().to_cols_array().to_vec()),
        ]);
        let side = target.size.height.min(target.size.width) / 4;
        let size = Size { width: if is_cube { 2 * side } else { side }, height: side };
        let (left, bottom) = (target.size.width - size.width, target.size.height - side);
        device.gl.viewport(Rect { left: left as i32, bottom: bottom as i32, size });
        let (inset, _) = device.shaders.get(&ShaderFiles::of_lab("shadow-map"), world)?;
        device.draw(
            &inset,
            &job.camera_pass(target.size, &values),
            &[Object::new(Shape::Square)],
            Primitives::ALL,
        )?;
    }
    Ok(())
}

fn draw_lines(
    overlays: &Overlays,
    device: &mut Device,
    job: Job,
    record: &Record,
    size: Size,
) -> Result {
    let world = job.world;
    let (shader, _) = device.shaders.get(&ShaderFiles::of_lab("lines"), world)?;
    let ink = Values::from([("ink".to_owned(), vec![0.85; 3])]);
    let pass = job.camera_pass(size, &ink);
    if overlays.wireframe {
        // Moving the lines towards the eye keeps their place in the picture, and puts them in front.
        let nearer = Pass { view: DMat4::from_scale(DVec3::splat(0.996)) * pass.view, ..pass };
        device.draw(&shader, &nearer, &world.scene.objects, Primitives::Wireframe)?;
    }
    let sets = [
        (overlays.normals.then(|| normals(world)), [0.4, 1.0, 0.5]),
        (overlays.cones.then(|| cones(&world.scene)), [1.0, 0.85, 0.3]),
        (
            overlays.frustum.then(|| record.frustums.iter().flat_map(edges).collect()),
            [1.0, 0.5, 0.2],
        ),
    ];
    for (positions, ink) in sets.into_iter().filter_map(|(lines, ink)| Some((lines?, ink))) {
        let (program, lines) = (&shader.program, CpuMesh { positions, ..CpuMesh::default() });
        program.bind();
        program.set_named(
            "ff_ModelViewProjectionMatrix",
            &(pass.projection * pass.view).to_cols_array(),
        );
        program.set_named("ink", &ink);
        let feeds: Vec<_> = program
            .attributes
            .iter()
            .map(|&(_, location)| (location, Feed::List(Attribute::Position)))
            .collect();
        GpuMesh::new(&device.gl, &lines)?.draw(&lines, &feeds, Primitives::Lines)?;
    }
    Ok(())
}

fn normals(world: &World) -> Lines {
    let length = 0.03 * world.scene.camera.distance();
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
