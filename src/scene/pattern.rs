//! The built-in textures, computed so that the program needs no picture files.

use std::sync::{Arc, LazyLock};

use glam::{Vec2, Vec3};
use image::RgbaImage;

use super::texture::CpuTexture;

const SIZE: u32 = 256;

/// A built-in texture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Pattern {
    /// The Javanese batik motif of four palm-fruit petals. A sampler with no texture gets this.
    Kawung,
    /// Pale squares, quiet enough to show shadows on.
    Checker,
    /// A specular map for [`Self::Kawung`]: the petals shine, and the cloth between them is matte.
    KawungSpecular,
    /// A normal map in which the petals of [`Self::Kawung`] stand out. Green points along growing v.
    KawungNormal,
}

impl Pattern {
    pub(crate) const ALL: [Self; 4] =
        [Self::Kawung, Self::Checker, Self::KawungSpecular, Self::KawungNormal];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Kawung => "kawung",
            Self::Checker => "checker",
            Self::KawungSpecular => "kawung-specular",
            Self::KawungNormal => "kawung-normal",
        }
    }

    /// The picture for a sampler that reads normals and has no texture. The usual pattern holds
    /// colours, which as normals would point into the surface.
    pub(crate) fn normal_map() -> &'static Arc<CpuTexture> {
        static PICTURE: LazyLock<Arc<CpuTexture>> =
            LazyLock::new(|| Arc::new(Pattern::KawungNormal.image().into()));
        &PICTURE
    }

    pub(crate) fn image(self) -> RgbaImage {
        let (repeats, paint): (u32, fn(Vec2) -> Vec3) = match self {
            Self::Kawung => (2, kawung),
            Self::Checker => (4, checker),
            Self::KawungSpecular => (2, kawung_specular),
            Self::KawungNormal => (2, kawung_normal),
        };
        let side = SIZE / repeats;
        let mut pixels = Vec::new();
        for y in 0..side {
            let row = (0..side).flat_map(|x| {
                let color = paint((Vec2::new(x as f32, y as f32) + 0.5) / side as f32) * 255.0;
                [color.x as u8, color.y as u8, color.z as u8, u8::MAX]
            });
            pixels.extend(row.collect::<Vec<u8>>().repeat(repeats as usize));
        }
        let mut image = RgbaImage::new(SIZE, SIZE);
        image.copy_from_slice(&pixels.repeat(repeats as usize));
        image
    }
}

// Each function below takes a point of one tile, from (0, 0) to (1, 1). The lengths are shares of
// the tile's side, and were chosen for their look.

fn checker(at: Vec2) -> Vec3 {
    if (at.x < 0.5) == (at.y < 0.5) {
        Vec3::new(0.95, 0.93, 0.88)
    } else {
        Vec3::new(0.8, 0.78, 0.74)
    }
}

/// The distance from the edge of the nearest petal, which is negative inside it. The petals are
/// where circles around the middles of a tile's edges overlap.
fn petal(at: Vec2) -> f32 {
    // A little under half a tile, which leaves a gap between two petals.
    const RADIUS: f32 = 0.475;
    // The tile's four quarters are mirror images of each other.
    let folded = (at - 0.5).abs();
    folded.distance(0.5 * Vec2::X).max(folded.distance(0.5 * Vec2::Y)) - RADIUS
}

/// The same for the small ornaments: a seed in each petal, and diamonds between the petals.
fn ornament(at: Vec2) -> f32 {
    const SEED_RADIUS: f32 = 0.035;
    const DIAMOND_RADIUS: f32 = 0.12;
    let folded = (at - 0.5).abs();
    let seed = folded.distance(Vec2::splat(0.25)) - SEED_RADIUS;
    let diamond = (folded - 0.5 * Vec2::X).abs().element_sum();
    let diamond = diamond.min((folded - 0.5 * Vec2::Y).abs().element_sum()) - DIAMOND_RADIUS;
    seed.min(diamond)
}

/// 1 where `distance` is negative, fading out over a texel or so.
fn inside(distance: f32) -> f32 {
    const SHARPNESS: f32 = 90.0;
    (0.5 - distance * SHARPNESS).clamp(0.0, 1.0)
}

fn kawung(at: Vec2) -> Vec3 {
    // Little blue and green, since lesson 4's light multiplies them by 4 and 2.
    const BROWN: Vec3 = Vec3::new(0.4, 0.15, 0.07);
    const OCHRE: Vec3 = Vec3::new(0.8, 0.5, 0.2);
    const RUST: Vec3 = Vec3::new(0.65, 0.22, 0.08);
    BROWN.lerp(OCHRE, inside(petal(at))).lerp(RUST, inside(ornament(at)))
}

fn kawung_specular(at: Vec2) -> Vec3 {
    Vec3::splat(inside(petal(at)) * (1.0 - inside(ornament(at))))
}

fn kawung_normal(at: Vec2) -> Vec3 {
    const STEP: f32 = 0.004;
    // Steep at the edge and level `width` inside it.
    let rise = |distance: f32, width: f32| {
        0.5 * width * (1.0 - (1.0 + distance / width).clamp(0.0, 1.0).powi(2))
    };
    let height = |at: Vec2| rise(petal(at), 0.12) + rise(ornament(at), 0.05);
    let slope = |step: Vec2| (height(at + step) - height(at - step)) / (2.0 * STEP);
    // The picture's rows run downwards, and v runs upwards.
    let normal = Vec3::new(-slope(STEP * Vec2::X), -slope(-STEP * Vec2::Y), 1.0).normalize();
    // The half step makes the conversion to bytes round, so that a level surface is 128, 128, 255.
    0.5 + 0.5 * normal + 0.5 / 255.0
}
