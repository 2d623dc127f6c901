//! A copy of a scene file for another folder, with the models and textures that it names.

use std::path::{Path, PathBuf};

use super::assets::Assets;
use super::file;
use crate::base::error::{Error, Result};
use crate::base::files::{Files, MIB};
use crate::base::message::Message;
use crate::base::platform;

/// The largest model or texture that is copied.
const SIZE_LIMIT: u64 = 1024 * MIB;

pub(crate) struct Export {
    pub text: String,
    /// Each file that the scene needs, with its path inside the assets' folder.
    pub assets: Vec<(PathBuf, Vec<u8>)>,
}

/// `assets_folder` is the way from the copy to the folder of its assets, such as `../assets`.
pub(crate) fn export(path: &Path, assets_folder: &str) -> Result<Export> {
    let files = Files::default();
    let mut scene = file::load(&files, path)?;
    if file::named_files(&mut scene).is_empty() {
        // The text itself keeps the author's comments.
        return Ok(Export { text: files.read_text(path, SIZE_LIMIT)?, assets: Vec::new() });
    }
    let mut loaded = Assets::default();
    loaded.world(&files, scene.clone(), &mut Vec::new())?;
    let mut needed: Vec<PathBuf> =
        loaded.files().filter(|file| platform::is_file(file)).map(absolute).collect();
    needed.sort();
    needed.dedup();

    // A model finds its materials and pictures by relative paths, so the layout is kept.
    let holds_all = |folder: &&Path| needed.iter().all(|file| file.starts_with(folder));
    let top = needed.first().and_then(|file| file.parent()?.ancestors().find(holds_all));
    let inside = |file: &Path| match top.and_then(|top| file.strip_prefix(top).ok()) {
        Some(rest) => rest.to_owned(),
        None => file.file_name().unwrap_or_default().into(),
    };
    for (_, named) in file::named_files(&mut scene) {
        let rest = inside(&absolute(named)).to_string_lossy().replace('\\', "/");
        *named = format!("{assets_folder}/{rest}").into();
    }
    let read = |file: &PathBuf| Ok((inside(file), files.read(file, SIZE_LIMIT)?));
    Ok(Export {
        text: toml::to_string(&scene)
            .map_err(|cause| Error::in_file(path, Message::Verbatim(cause.to_string())))?,
        assets: needed.iter().map(read).collect::<Result<_>>()?,
    })
}

/// The absolute path of `file`, with no `..` left in it.
fn absolute(file: &Path) -> PathBuf {
    let folder = file.parent().map(platform::real_path);
    match (folder, file.file_name()) {
        (Some(Ok(folder)), Some(name)) => folder.join(name),
        _ => file.to_owned(),
    }
}
