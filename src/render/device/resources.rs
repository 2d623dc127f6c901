//! The driver's copies of meshes and textures, kept for as long as the originals live.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::sync::{Arc, Weak};

use super::fallback_textures;
use crate::base::error::Result;
use crate::gpu::{Gl, GpuMesh, SamplerKind, Texture};
use crate::scene::assets::LoadedModel;
use crate::scene::texture::CpuTexture;

/// A copy is found by its original's address. The `Weak` beside it keeps that address in use, so
/// no other mesh or texture can get the same one.
pub(crate) struct Resources {
    gl: Gl,
    meshes: HashMap<*const LoadedModel, (Weak<LoadedModel>, GpuMesh)>,
    pictures: HashMap<(*const CpuTexture, SamplerKind), (Weak<CpuTexture>, Texture)>,
    fallback_textures: HashMap<SamplerKind, Texture>,
    white_textures: HashMap<SamplerKind, Texture>,
}

impl Resources {
    pub fn new(gl: &Gl) -> Self {
        Self {
            gl: gl.clone(),
            meshes: HashMap::new(),
            pictures: HashMap::new(),
            fallback_textures: HashMap::new(),
            white_textures: HashMap::new(),
        }
    }

    /// Deletes the copies whose originals are gone.
    pub fn sweep(&mut self) {
        self.meshes.retain(|_, (original, _)| original.strong_count() > 0);
        self.pictures.retain(|_, (original, _)| original.strong_count() > 0);
    }

    pub fn mesh(&mut self, model: &Arc<LoadedModel>) -> Result<&GpuMesh> {
        let upload = || Ok((Arc::downgrade(model), GpuMesh::new(&self.gl, &model.mesh)?));
        let (_, mesh) = get_or_make(self.meshes.entry(Arc::as_ptr(model)), upload)?;
        Ok(mesh)
    }

    pub fn bind_white(&mut self, kind: SamplerKind, unit: u32) -> Result {
        let make = || fallback_textures::white(&self.gl, kind);
        get_or_make(self.white_textures.entry(kind), make).map(|texture| texture.bind(unit))
    }

    /// Puts `picture` on `unit`, or a fallback texture if there is none or the sampler cannot use one.
    pub fn bind_texture(
        &mut self,
        kind: SamplerKind,
        picture: Option<&Arc<CpuTexture>>,
        unit: u32,
    ) -> Result {
        let gl = &self.gl;
        let texture = match picture.filter(|_| kind.takes_pictures()) {
            Some(picture) => {
                let upload = || {
                    let texture = Texture::from_picture(gl, kind, &picture.picture)?;
                    Ok((Arc::downgrade(picture), texture.with_sampling(picture.sampling)))
                };
                let entry = self.pictures.entry((Arc::as_ptr(picture), kind));
                let (_, texture) = get_or_make(entry, upload)?;
                texture
            }
            None => get_or_make(self.fallback_textures.entry(kind), || {
                fallback_textures::texture(gl, kind)
            })?,
        };
        texture.bind(unit);
        Ok(())
    }
}

fn get_or_make<'a, K, V>(
    entry: Entry<'a, K, V>,
    make: impl FnOnce() -> Result<V>,
) -> Result<&'a V> {
    Ok(match entry {
        Entry::Occupied(kept) => kept.into_mut(),
        Entry::Vacant(slot) => slot.insert(make()?),
    })
}
