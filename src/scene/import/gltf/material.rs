//! A glTF material, as near as Phong's model can show it, and the sampler of its texture.

use glam::{Affine2, Vec2, Vec3, Vec4};

use super::super::parsed::ParsedMaterial;
use super::document::Document;
use super::{codes, json};
use crate::base::error::Result;
use crate::base::message;
use crate::scene::part::PartMaterial;
use crate::scene::texture::{Filter, Sampling, Wrap};

pub(super) fn read(document: &Document, index: usize) -> Result<ParsedMaterial> {
    let json = &document.root.materials[index];
    let place = format!("materials[{index}]");
    let (base, emission) = (json.base(), json.emissive_factor.map(Vec3::from));
    let color = base.factor.map(Vec4::from);
    if !color.unwrap_or_default().is_finite() || !emission.unwrap_or_default().is_finite() {
        return Err(document.error(place, message::GltfColorNotFinite));
    }
    let diffuse = color.unwrap_or(Vec4::ONE);
    let highlight = highlight(base, diffuse.truncate());
    let values = PartMaterial {
        ambient: None,
        diffuse: Some(diffuse),
        specular: highlight.map(|(specular, _)| specular.extend(1.0)),
        shininess: highlight.map(|(_, shininess)| shininess),
        // With a map, the factor is often white, and the map says which small areas glow.
        emission: emission.filter(|_| json.emissive_texture.is_none()).map(|rgb| rgb.extend(1.0)),
    };
    let mut material =
        ParsedMaterial { name: json.name.clone(), values, color, ..ParsedMaterial::default() };

    let Some(reference) = &base.texture else { return Ok(material) };
    let texture = document.get(&document.root.textures, "textures", reference.index, place)?;
    material.picture = texture.source;
    material.uv_transform = reference.extensions.transform.as_ref().map(uv_transform);
    if let Some(sampler) = texture.sampler {
        material.sampling = sampling(document, sampler, reference.index)?;
    }
    Ok(material)
}

/// The specular colour and the shininess, if the material gives one roughness for all its surface.
fn highlight(base: &json::BaseColor, color: Vec3) -> Option<(Vec3, f32)> {
    let roughness = base.roughness.filter(|_| base.roughness_texture.is_none())?.clamp(0.0, 1.0);
    // A metal's highlight has the metal's colour.
    let tint = Vec3::ONE.lerp(color, base.metallic.unwrap_or(1.0).clamp(0.0, 1.0));
    // The Blinn-Phong exponent that gives a highlight of the same width.
    let shininess = 2.0 / roughness.powi(4) - 2.0;
    Some((tint * (1.0 - roughness), shininess.clamp(1.0, 128.0)))
}

fn uv_transform(transform: &json::TextureTransform) -> Affine2 {
    // The extension works in glTF's coordinates, where v points down.
    let flip = Affine2::from_cols(Vec2::X, Vec2::NEG_Y, Vec2::Y);
    let (scale, offset) = (transform.scale.map_or(Vec2::ONE, Vec2::from), transform.offset.into());
    flip * Affine2::from_scale_angle_translation(scale, -transform.rotation, offset) * flip
}

/// glTF gives each setting as OpenGL's number for it.
fn sampling(document: &Document, index: usize, texture: usize) -> Result<Sampling> {
    use Filter::{Linear, Nearest};
    let from = format!("textures[{texture}]");
    let sampler = document.get(&document.root.samplers, "samplers", index, from)?;
    let unknown = |key: &str, value: u32| {
        document.error(format!("samplers[{index}]"), message::GltfUnknownValue { key, value })
    };
    let wrap = |key, code| match code {
        None | Some(codes::REPEAT) => Ok(Wrap::Repeat),
        Some(codes::MIRRORED_REPEAT) => Ok(Wrap::MirroredRepeat),
        Some(codes::CLAMP_TO_EDGE) => Ok(Wrap::ClampToEdge),
        Some(other) => Err(unknown(key, other)),
    };
    let filters = |key, code| match code {
        Some(codes::NEAREST) => Ok((Nearest, None)),
        Some(codes::LINEAR) => Ok((Linear, None)),
        Some(codes::NEAREST_MIPMAP_NEAREST) => Ok((Nearest, Some(Nearest))),
        Some(codes::LINEAR_MIPMAP_NEAREST) => Ok((Linear, Some(Nearest))),
        Some(codes::NEAREST_MIPMAP_LINEAR) => Ok((Nearest, Some(Linear))),
        None | Some(codes::LINEAR_MIPMAP_LINEAR) => Ok((Linear, Some(Linear))),
        Some(other) => Err(unknown(key, other)),
    };
    let (minify, mipmap) = filters("minFilter", sampler.min_filter)?;
    let (magnify, _) = filters("magFilter", sampler.mag_filter)?;
    let wrap = [wrap("wrapS", sampler.wrap_s)?, wrap("wrapT", sampler.wrap_t)?];
    Ok(Sampling { wrap, magnify, minify, mipmap })
}
