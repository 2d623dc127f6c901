//! Each step's equation.

use glam::DVec3;

use super::Point;

pub type Formula = fn(&Point) -> DVec3;

/// A formula, and where it is worked out.
#[derive(Clone, Copy)]
pub enum Equation {
    /// From the face's own anticlockwise normal, with V = (0, 0, 1).
    PerFace(Formula),
    /// With V = (0, 0, 1), then clamped and interpolated.
    PerVertex(Formula),
    /// As `PerVertex`, with normals that went through the model-view matrix.
    PerVertexSkewed(Formula),
    PerPixel(Formula),
    /// As `PerPixel`, with the interpolated normal left as it comes.
    PerPixelUnnormalized(Formula),
    /// As `PerPixel`, with the normal from the first texture, in tangent space.
    NormalMapped(Formula),
    /// Four half-size pictures in reading order.
    Quarters([Formula; 4]),
    /// Per pixel: one formula where a ray reaches the light, and one where it does not.
    Shadowed {
        lit: Formula,
        dark: Formula,
    },
}

/// `None` for lesson 7's `depth`, which shows no lighting, and for a step that is not known.
pub fn equation(lesson: usize, step: &str) -> Option<Equation> {
    use Equation::*;
    Some(match (lesson, step) {
        (1, "mvp" | "two-matrices" | "ftransform") => PerPixel(|_| DVec3::X),
        (1, "lamp") => PerPixel(|_| DVec3::ONE),

        (2, "vertex-colors") => PerVertex(|p| p.color),
        (2, "material-ambient") => PerVertex(|p| p.material.ambient.0),

        (3, "flat") => PerFace(|p| p.a() + p.d() + p.phong()),
        (3, "gouraud") => PerVertex(|p| p.a() + p.d() + p.phong()),
        (3, "diffuse") => PerVertex(|p| p.a() + p.d()),
        (3, "emission") => PerVertex(|p| p.base() + p.a() + p.d()),
        (3, "specular") => PerVertex(|p| p.base() + p.a() + p.d() + p.blinn()),
        (3, "wrong-normal-matrix") => PerVertexSkewed(|p| p.base() + p.a() + p.d() + p.blinn()),

        (4, "blinn") => PerPixel(|p| p.base() + p.a() + p.d() + p.blinn()),
        (4, "unnormalized") => PerPixelUnnormalized(|p| p.base() + p.a() + p.d() + p.blinn()),
        (4, "textured-ambient") => PerPixel(|p| p.a() * p.tex),
        (4, "textured-diffuse") => PerPixel(|p| (p.a() + p.d()) * p.tex),
        (4, "textured-phong") => PerPixel(|p| (p.a() + p.d() + p.phong()) * p.tex),
        (4, "specular-map") => PerPixel(|p| (p.a() + p.d()) * p.tex + p.blinn() * p.second_tex),
        (4, "normal-map") => NormalMapped(|p| p.base() + p.a() + p.d() + p.blinn()),

        (5, "ambient") => PerPixel(|p| p.a()),
        (5, "diffuse") => PerPixel(|p| p.d()),
        (5, "specular") => PerPixel(|p| p.phong()),
        (5, "phong") => PerPixel(|p| p.a() + p.d() + p.phong()),
        (5, "attenuation") => PerPixel(|p| p.base() + p.att() * (p.a() + p.d() + p.blinn())),
        (5, "inverse-square") => PerPixel(textured_lamp),
        (5, "many-lights") => PerPixel(|p| {
            p.base() + p.lights().map(|p| p.att() * (p.a() + p.d() + p.blinn())).sum::<DVec3>()
        }),
        (5, "gamma") => {
            PerPixel(|p| textured_lamp(&Point { tex: p.tex.map(from_srgb), ..*p }).map(to_srgb))
        }

        (6, "spot") => PerPixel(|p| p.base() + p.att() * p.spot() * (p.a() + p.d() + p.blinn())),
        (6, "contributions") => Quarters([
            |p| p.base(),
            |p| p.att() * p.spot() * p.a(),
            |p| p.att() * p.spot() * p.d(),
            |p| p.att() * p.spot() * p.blinn(),
        ]),
        (6, "ambient-fix") => PerPixel(|p| {
            let ambient = if p.faces_light() && p.spot() > 0.0 { p.a() } else { DVec3::ZERO };
            p.base() + p.att() * p.spot() * (p.d() + p.blinn()) + ambient
        }),

        (7, "acne" | "bias" | "pcf" | "point-light") => {
            Shadowed { lit: textured_lamp, dark: |p| p.a() * p.tex }
        }
        _ => return None,
    })
}

fn textured_lamp(p: &Point) -> DVec3 {
    p.a() * p.tex + p.att() * (p.d() * p.tex + p.phong())
}

/// As OpenGL converts the texels of an sRGB texture.
fn from_srgb(value: f64) -> f64 {
    if value > 0.04045 { ((value + 0.055) / 1.055).powf(2.4) } else { value / 12.92 }
}

/// As OpenGL converts a colour for an sRGB framebuffer.
fn to_srgb(light: f64) -> f64 {
    if light < 0.0031308 { 12.92 * light } else { 1.055 * light.powf(0.41666) - 0.055 }
}
