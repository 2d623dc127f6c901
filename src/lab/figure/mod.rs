//! The geometry of a probed point, in world space: its triangle, its vectors and its shadow texels.

mod arrows;
mod shadow;

use glam::{DMat3, DMat4, DVec2, DVec3, DVec4};

pub(super) use arrows::Arrow;
pub(super) use shadow::ShadowLookUp;

use crate::gpu::Size;
use crate::render::passes::{Job, Quarters, Record};
use crate::render::probe::Probe;

#[derive(Clone, Debug)]
pub(super) struct Figure {
    pub triangle: [DVec3; 3],
    pub point: DVec3,
    /// The fragment shader's vectors, at `point`.
    pub arrows: Vec<Arrow>,
    /// The vertex shader's vectors, at each corner.
    pub corner_arrows: [Vec<Arrow>; 3],
    /// The corner that is nearest to `point`.
    pub nearest_corner: usize,
    pub shadow: Option<ShadowLookUp>,
    /// The middle of the quarter of the picture that the point is in, if the step has quarters.
    pub quarter: Option<DVec2>,
}

impl Figure {
    pub fn of(probe: &Probe, job: Job, record: &Record, size: Size) -> Option<Self> {
        let (point, clip) = (probe.point?, probe.clip_triangle()?);
        let camera = &job.world.scene.camera;
        let quarter = job.step.quarters().and_then(|_| Quarters::CENTERS.get(point.batch).copied());
        let from_clip =
            (to_quarter(quarter) * camera.projection(size.aspect()) * camera.view()).inverse();
        let in_world = |clip: DVec4| (from_clip * clip).project();

        let object = record.batches.get(point.batch)?.objects.get(point.object)?;
        let mesh = &job.world.model(object).mesh;
        let for_normals = DMat3::from_mat4(object.matrix()).inverse().transpose();
        let normal_at =
            |vertex: u32| Some(for_normals * mesh.normals.get(vertex as usize)?.as_dvec3());
        let normals =
            mesh.triangles.get(point.triangle)?.map(|vertex| normal_at(vertex).unwrap_or_default());
        let normal = DMat3::from_cols(normals[0], normals[1], normals[2]) * point.weights;

        let from_eye = DMat3::from_mat4(camera.view()).transpose();
        let fragment = probe.fragment.as_ref();
        let figure = Self {
            triangle: clip.0.map(in_world),
            point: in_world(clip.point(point.weights)),
            arrows: fragment.map_or(Vec::new(), |trace| arrows::of(trace, normal, from_eye)),
            corner_arrows: [0, 1, 2]
                .map(|corner| arrows::of(&probe.vertices[corner], normals[corner], from_eye)),
            nearest_corner: point.weights.max_position(),
            shadow: fragment
                .and_then(|trace| shadow::of(trace, &record.frustums, &job.world.scene)),
            quarter,
        };
        figure.point.is_finite().then_some(figure)
    }
}

/// From clip space of the whole picture to clip space in which the scene fills only one quarter.
pub(super) fn to_quarter(center: Option<DVec2>) -> DMat4 {
    center.map_or(DMat4::IDENTITY, |center| {
        DMat4::from_translation(center.extend(0.0)) * DMat4::from_scale(DVec3::new(0.5, 0.5, 1.0))
    })
}
