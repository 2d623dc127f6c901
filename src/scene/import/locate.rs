//! Finds the files that a model names, though the names were written on another computer.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use crate::base::files::{Files, beside};
use crate::base::{platform, text};

/// Of a path from another computer, at most this many of the last folders are looked for here.
const MAX_FOLDERS: usize = 4;

/// Finds the file that `file` calls `name`. It tries the name as written, then shorter and shorter
/// ends of its path in upper or lower case, and then a `textures` folder.
pub(super) fn find(files: &Files, file: &Path, name: &str) -> Option<PathBuf> {
    let as_written = beside(file, name);
    if files.exists(&as_written) {
        return Some(as_written);
    }
    let parts: Vec<&str> =
        name.split(['/', '\\']).filter(|part| !matches!(*part, "" | ".")).collect();
    let file_name = *parts.last()?;
    let folder = file.parent()?;
    let mut endings =
        (parts.len().saturating_sub(MAX_FOLDERS + 1)..parts.len()).map(|first| &parts[first..]);
    endings
        .find_map(|ending| find_in_any_case(files, folder, ending))
        .or_else(|| find_in_any_case(files, folder, &["textures", file_name]))
}

fn find_in_any_case(files: &Files, folder: &Path, parts: &[&str]) -> Option<PathBuf> {
    // The user may yet put a missing file in any of the places that are tried.
    files.observe(&parts.iter().fold(folder.to_owned(), |path, part| path.join(part)));
    let path = parts
        .iter()
        .try_fold(folder.to_owned(), |folder, part| entry_in_any_case(&folder, part))?;
    platform::is_file(&path).then_some(path)
}

fn entry_in_any_case(folder: &Path, name: &str) -> Option<PathBuf> {
    let exact = folder.join(name);
    if platform::exists(&exact) {
        return Some(exact);
    }
    // An old archive may unpack to names that are not UTF-8. They are decoded as the model's text is.
    let lowercase = |name: &OsStr| {
        text::decode(name.as_encoded_bytes().to_vec()).ok().map(|name| name.to_lowercase())
    };
    let wanted = Some(name.to_lowercase());
    let names = platform::names_in(folder).into_iter();
    names.filter(|name| lowercase(name) == wanted).min().map(|name| folder.join(name))
}

#[cfg(test)]
mod tests {
    use super::super::testing::Folder;
    use super::*;

    #[test]
    fn foreign_paths_are_found() {
        let folder = Folder::new();
        let model = folder.write("model/a.mtl", "");
        folder.write("model/Maps/Pião velho.png", "maps");
        folder.write("model/wood.png", "beside");
        folder.write("model/Textures/stone.png", "textures");
        folder.write("shared/wood.png", "above");
        for (name, expected) in [
            (r"maps\PIÃO VELHO.PNG", Some("maps")),
            (r"C:\Users\aluno\Desktop\maps\\pião velho.png", Some("maps")),
            (r"D:\old\Wood.png", Some("beside")),
            (r"..\Shared\wood.png", Some("above")),
            ("stone.png", Some("textures")),
            ("maps", None),
            ("", None),
        ] {
            let found = find(&Files::default(), &model, name);
            assert_eq!(
                found.map(|path| std::fs::read_to_string(path).unwrap()).as_deref(),
                expected
            );
        }
    }
}
