//! A usable texture for each kind of sampler, for when the scene gives none.

use std::f32::consts::TAU;

use glam::Vec3;

use crate::base::error::Result;
use crate::gpu::{Gl, SamplerKind, Size, Texture};
use crate::scene::Pattern;

const SIDE: u32 = 32;

pub(super) fn texture(gl: &Gl, kind: SamplerKind) -> Result<Texture> {
    if kind.takes_pictures() {
        return Texture::from_picture(gl, kind, &Pattern::Kawung.image());
    }
    computed(gl, kind, |layer, at| match kind.dimensions() {
        _ if kind.shadow => depth(at).to_ne_bytes(),
        _ if kind.is_cube() => rgba(sky(layer, at)),
        1 => rgba(ramp(at.x)),
        _ => rgba(clouds(at)),
    })
}

/// As a shadow map, it shadows nothing.
pub(super) fn white(gl: &Gl, kind: SamplerKind) -> Result<Texture> {
    computed(gl, kind, |_, _| if kind.shadow { 1f32.to_ne_bytes() } else { rgba(Vec3::ONE) })
}

/// `texel` is given the layer, and the place from 0 to 1.
fn computed(gl: &Gl, kind: SamplerKind, texel: impl Fn(u32, Vec3) -> [u8; 4]) -> Result<Texture> {
    let height = if kind.dimensions() > 1 { SIDE } else { 1 };
    let layers = match kind.dimensions() {
        3 => SIDE,
        _ if kind.is_cube() => 6,
        _ => 1,
    };
    let mut texels = Vec::new();
    let counts = Vec3::new(SIDE as f32, height as f32, layers as f32);
    for layer in 0..layers {
        for y in 0..height {
            for x in 0..SIDE {
                let middle = Vec3::new(x as f32, y as f32, layer as f32) + 0.5;
                texels.extend(texel(layer, middle / counts));
            }
        }
    }
    Texture::new(gl, kind, Size { width: SIDE, height }, layers, &texels)
}

fn rgba(color: Vec3) -> [u8; 4] {
    color.extend(1.0).to_array().map(|channel| (channel * 255.0).round() as u8)
}

/// Four steps from dark to bright, since a 1D texture is mostly a toon shader's table of brightness.
fn ramp(along: f32) -> Vec3 {
    Vec3::new(0.25, 0.1, 0.1).lerp(Vec3::new(1.0, 0.85, 0.55), (along * 4.0).floor() / 3.0)
}

/// Smooth and repeating, since a 3D texture is mostly noise.
fn clouds(at: Vec3) -> Vec3 {
    let wave = |phase: Vec3| (phase * TAU).map(f32::sin);
    let swirled = at + 0.15 * wave(Vec3::new(at.y, at.z, at.x) * 2.0);
    0.5 + 0.4 * wave(swirled)
}

/// Sky above a horizon and ground below, with each wall tinted so that reflections can be read.
/// The faces are in OpenGL's order: +x, −x, +y, −y, +z, −z.
fn sky(face: u32, at: Vec3) -> Vec3 {
    let (zenith, ground) = (Vec3::new(0.3, 0.5, 0.9), Vec3::new(0.35, 0.28, 0.2));
    let horizon = match face {
        2 => return zenith,
        3 => return ground,
        0 => Vec3::new(1.0, 0.75, 0.6),
        1 => Vec3::new(0.7, 0.95, 0.9),
        4 => Vec3::new(0.95, 0.95, 1.0),
        _ => Vec3::new(1.0, 0.95, 0.65),
    };
    // A cube face's rows run downwards.
    if at.y < 0.5 { zenith.lerp(horizon, at.y * 2.0) } else { ground }
}

/// A disc at half depth before an empty background, so that a comparison has both outcomes.
fn depth(at: Vec3) -> f32 {
    if (at.x - 0.5).hypot(at.y - 0.5) < 0.25 { 0.5 } else { 1.0 }
}
