//! The material libraries of an OBJ file. A fault in one is a warning: the shape is still good.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use glam::{Affine2, DVec3, Vec2, Vec4};

use super::super::draft::{Draft, Material};
use super::super::{locate, texture, tolerate};
use super::statement::{self, Statement};
use crate::error::{Diagnostic, Result};
use crate::files::{Files, MIB};

const FILE_LIMIT: u64 = 16 * MIB;
const MAX_LIBRARIES: usize = 256;

/// A file's name as written, and the message for when it is not found.
pub(super) struct Reference {
    name: String,
    missing: Diagnostic,
}

impl Reference {
    fn new(statement: &Statement) -> Self {
        let name = statement.name().to_owned();
        let missing = statement.locate(Diagnostic::error(format!("cannot find `{name:.200}`")));
        Self { name, missing }
    }

    /// Notes the library that an `mtllib` statement names.
    pub fn add(libraries: &mut Vec<Self>, statement: &Statement) {
        let is_new = libraries.iter().all(|library| library.name != statement.name());
        if is_new && libraries.len() < MAX_LIBRARIES {
            libraries.push(Self::new(statement));
        }
    }

    /// The format separates libraries by spaces, but more often the spaces are part of one name.
    /// Failing both, the model and its library were probably renamed together.
    fn find_libraries(&self, files: &Files, model: &Path) -> Vec<PathBuf> {
        let find = |name: &str| locate::find(files, model, name);
        if let Some(path) = find(&self.name) {
            return vec![path];
        }
        let words = self.name.split_whitespace().take(MAX_LIBRARIES);
        let mut paths: Vec<PathBuf> =
            words.filter(|word| word.contains('.')).filter_map(find).collect();
        if paths.is_empty() {
            paths.extend(find(&format!("{}.mtl", model.file_stem().unwrap_or_default().display())));
        }
        paths
    }
}

/// Gives `draft` its texture, and its materials by the `numbers` that the faces know them by.
pub(super) fn apply(
    files: &Files,
    model: &Path,
    references: &[Reference],
    numbers: &HashMap<String, u32>,
    draft: &mut Draft,
) {
    if numbers.is_empty() {
        return;
    }
    let mut library = Library::default();
    let mut complete = !references.is_empty();
    for reference in references {
        let paths = reference.find_libraries(files, model);
        let mut faults = Vec::from_iter(paths.is_empty().then(|| reference.missing.clone().into()));
        faults.extend(paths.iter().filter_map(|path| library.read(files, path).err()));
        for fault in faults {
            complete = false;
            draft.warnings.extend(tolerate(fault, "its materials are left out"));
        }
    }
    draft.warnings.extend(
        library.bad_line.take().into_iter().flat_map(|e| tolerate(e, "the line is skipped")),
    );

    let any_case: HashMap<String, usize> = library
        .names
        .iter()
        .enumerate()
        .map(|(index, name)| (name.to_lowercase(), index))
        .collect();
    let exact: HashMap<&String, usize> = library.names.iter().zip(0..).collect();
    draft.materials = vec![Material::default(); numbers.len()];
    let mut undefined = Vec::new();
    for (name, &number) in numbers {
        match exact.get(name).or_else(|| any_case.get(&name.to_lowercase())) {
            Some(&index) => draft.materials[number as usize] = visible(library.materials[index]),
            // Blender's names for having no material.
            None if matches!(name.as_str(), "" | "None" | "(null)") => {}
            None => undefined.push(name),
        }
    }
    if let Some(name) = undefined.into_iter().min().filter(|_| complete) {
        let warning = Diagnostic::warning(format!("no library defines the material `{name:.80}`"));
        draft.warnings.push(warning.in_file(model));
    }

    let load = |picture: usize| {
        let (mtl, Reference { name, missing }) = &library.pictures[picture];
        let path = locate::find(files, mtl, name).or_else(|| locate::find(files, model, name));
        texture(files, &path.ok_or_else(|| missing.clone())?)
    };
    draft.choose_texture(model, |picture| library.pictures[picture].1.name.clone(), load);
}

/// Some exporters write a black `Kd` where a texture replaces the colour, which would hide it.
fn visible(material: Material) -> Material {
    let hides = |color: &Vec4| material.picture.is_some() && color.truncate().max_element() == 0.0;
    Material { color: material.color.filter(|color| !hides(color)), ..material }
}

#[derive(Default)]
struct Library {
    names: Vec<String>,
    materials: Vec<Material>,
    /// Each with the MTL file that names it.
    pictures: Vec<(PathBuf, Reference)>,
    picture_numbers: HashMap<String, usize>,
    bad_line: Option<crate::error::Error>,
}

impl Library {
    fn read(&mut self, files: &Files, path: &Path) -> Result {
        statement::for_each(files, path, FILE_LIMIT, |statement| {
            if let Err(error) = self.statement(path, statement) {
                self.bad_line.get_or_insert(error);
            }
            Ok(())
        })
    }

    fn statement(&mut self, path: &Path, statement: &mut Statement) -> Result {
        let keyword = statement.word().unwrap_or_default().to_ascii_lowercase();
        match (keyword.as_str(), self.materials.last_mut()) {
            ("newmtl", _) => {
                self.names.push(statement.name().to_owned());
                self.materials.push(Material::default());
            }
            ("kd", Some(material)) => {
                let ([r, g, b], count) = statement.numbers(&[1, 3, 4], "3", true)?;
                let color = if count == 1 { DVec3::splat(r) } else { DVec3::new(r, g, b) };
                material.color = Some(color.as_vec3().extend(1.0));
            }
            ("map_kd", Some(material)) => {
                material.uv_transform = map_options(statement);
                if !statement.name().is_empty() {
                    let key = statement.name().to_lowercase();
                    material.picture =
                        Some(*self.picture_numbers.entry(key).or_insert_with(|| {
                            self.pictures.push((path.to_owned(), Reference::new(statement)));
                            self.pictures.len() - 1
                        }));
                }
            }
            _ => {}
        }
        Ok(())
    }
}

/// Reads the options before a map's file name. Only the scale and the offset have an effect.
fn map_options(statement: &mut Statement) -> Option<Affine2> {
    let (mut scale, mut offset) = (Vec2::ONE, Vec2::ZERO);
    loop {
        let mut unused = Vec2::ZERO;
        let target = match statement.peek() {
            Some("-s") => &mut scale,
            Some("-o") => &mut offset,
            Some("-t" | "-mm" | "-bm" | "-boost" | "-texres") => &mut unused,
            Some(
                "-blendu" | "-blendv" | "-cc" | "-clamp" | "-imfchan" | "-type" | "-colorspace",
            ) => {
                statement.word();
                statement.word();
                continue;
            }
            _ => break,
        };
        statement.word();
        for axis in 0..3 {
            let Some(number) = statement.peek().and_then(statement::number) else { break };
            statement.word();
            if axis < 2 {
                target[axis] = number as f32;
            }
        }
    }
    Some(Affine2::from_scale_angle_translation(scale, 0.0, offset))
        .filter(|t| *t != Affine2::IDENTITY)
}
