//! Finds the files on disk that shaders and scenes need, by loading them as a lesson does.

use std::path::{Path, PathBuf};

use crate::base::error::Result;
use crate::base::files::Files;
use crate::glsl::include;
use crate::render::passes::{Draw, Step};
use crate::scene::assets::Assets;
use crate::scene::file;

/// The `shaders` with their includes, and the `scenes` with their models, materials and textures.
pub(super) fn of<'a>(
    shaders: impl IntoIterator<Item = &'a Path>,
    scenes: impl IntoIterator<Item = &'a Path>,
    assets: &mut Assets,
) -> Result<Vec<PathBuf>> {
    let (loaded, mut needed) = Files::default().record(|files| -> Result {
        shaders.into_iter().try_for_each(|shader| include::load(files, shader).map(drop))?;
        for scene in scenes {
            assets.world(files, file::load(files, scene)?, &mut Vec::new())?;
            // A model that an earlier scene had is not read again.
            assets.files().for_each(|file| files.observe(file));
        }
        Ok(())
    });
    // The record also has the places where a file was looked for and not found.
    needed.retain(|file| file.is_file());
    needed.sort();
    needed.dedup();
    loaded.map(|()| needed)
}

pub(super) fn of_step(step: &Step, assets: &mut Assets) -> Result<Vec<PathBuf>> {
    if let Some(fault) = &step.fault {
        return Err(fault.clone());
    }
    let own_pass =
        if let Draw::Passes(passes) = &step.draw { passes.depth_pass.as_ref() } else { None };
    let own_pass = own_pass.map(|stem| step.tree_shaders(stem)).unwrap_or_default();
    of(step.shaders.paths().chain(own_pass.paths()), step.scene.file(), assets)
}
