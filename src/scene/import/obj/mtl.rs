//! The material libraries of an OBJ file. A fault in one is a warning: the shape is still good.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use glam::{Affine2, DVec3, Vec2, Vec4};

use super::super::parsed::{ParsedMaterial, ParsedModel};
use super::super::statement::{self, Statement};
use super::super::{as_warnings, locate, parts, texture};
use crate::base::error::{Diagnostic, Error, Result};
use crate::base::files::{Files, MIB};
use crate::base::message;
use crate::scene::texture::Wrap;

const FILE_LIMIT: u64 = 16 * MIB;
const MAX_LIBRARIES: usize = 256;
const BLACK: Vec4 = Vec4::W;

/// A file's name as written, and the message for when it is not found.
pub(super) struct Reference {
    name: String,
    missing: Diagnostic,
}

impl Reference {
    fn new(statement: &Statement) -> Self {
        Self { name: statement.name().to_owned(), missing: statement.named_file_missing() }
    }

    /// Notes the library that an `mtllib` statement names.
    pub fn add(libraries: &mut Vec<Self>, statement: &Statement) {
        let is_new = libraries.iter().all(|library| library.name != statement.name());
        if is_new && libraries.len() < MAX_LIBRARIES {
            libraries.push(Self::new(statement));
        }
    }

    /// Spaces should separate the names of libraries, but more often they are part of one name, so
    /// that is tried first. The last try is the model's own name, in case both files were renamed.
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

/// Gives `parsed` its materials and their pictures. `numbers` has the index that the faces use
/// for each material's name.
pub(super) fn apply(
    files: &Files,
    model: &Path,
    references: &[Reference],
    numbers: &HashMap<String, u32>,
    parsed: &mut ParsedModel,
) {
    if numbers.is_empty() {
        return;
    }
    let mut library = Library::default();
    let mut are_all_read = !references.is_empty();
    for reference in references {
        let paths = reference.find_libraries(files, model);
        let mut faults = Vec::from_iter(paths.is_empty().then(|| reference.missing.clone().into()));
        faults.extend(paths.iter().filter_map(|path| library.read(files, path).err()));
        for fault in faults {
            are_all_read = false;
            parsed
                .warnings
                .extend(as_warnings(fault, |cause| message::MtlLeftOut { cause }.into()));
        }
    }
    if let Some(error) = library.bad_line.take() {
        let skipped = |cause| message::MtlLineSkipped { cause }.into();
        parsed.warnings.extend(as_warnings(error, skipped));
    }

    let names = library.materials.iter().map(|material| &material.parsed.name);
    let any_case: HashMap<String, usize> =
        names.clone().map(|name| name.to_lowercase()).zip(0..).collect();
    let exact: HashMap<&String, usize> = names.zip(0..).collect();
    parsed.materials = vec![ParsedMaterial::default(); numbers.len()];
    let mut undefined = Vec::new();
    for (name, &number) in numbers {
        match exact.get(name).or_else(|| any_case.get(&name.to_lowercase())) {
            Some(&index) => {
                parsed.materials[number as usize] = library.materials[index].corrected()
            }
            // Blender's names for having no material.
            None if matches!(name.as_str(), "" | "None" | "(null)") => {}
            None => undefined.push(name),
        }
    }
    if let Some(name) = undefined.into_iter().min().filter(|_| are_all_read) {
        let warning = Diagnostic::warning(message::MtlUndefined { name: format!("{name:.80}") });
        parsed.warnings.push(warning.in_file(model));
    }

    let load = |picture: usize| {
        let (mtl, Reference { name, missing }) = &library.pictures[picture];
        let path = locate::find(files, mtl, name).or_else(|| locate::find(files, model, name));
        texture(files, &path.ok_or_else(|| missing.clone())?)
    };
    parts::load_pictures(parsed, model, load);
}

/// A material as its library writes it.
#[derive(Default)]
struct MtlMaterial {
    parsed: ParsedMaterial,
    has_emission_map: bool,
    /// Set by `illum 0` and `illum 1`.
    has_no_highlight: bool,
}

impl MtlMaterial {
    /// The material without the values that exporters write but no author chose.
    fn corrected(&self) -> ParsedMaterial {
        let mut material = self.parsed.clone();
        let values = &mut material.values;
        // A black `Kd` beside a texture means that the texture replaces the colour.
        values.diffuse.take_if(|color| material.picture.is_some() && *color == BLACK);
        // Blender has no ambient colour, and writes white or black for every material.
        values.ambient.take_if(|color| [Vec4::ONE, BLACK].contains(color));
        // With a map, `Ke` is often white, and the map says which small areas glow.
        values.emission.take_if(|_| self.has_emission_map);
        // `Ns 0` stands for a fully rough surface. OpenGL would put the highlight all over it.
        if self.has_no_highlight || values.shininess.is_some_and(|exponent| exponent < 1.0) {
            values.specular = Some(BLACK);
        }
        material.color = values.diffuse;
        material
    }
}

#[derive(Default)]
struct Library {
    materials: Vec<MtlMaterial>,
    /// Each with the MTL file that names it.
    pictures: Vec<(PathBuf, Reference)>,
    picture_numbers: HashMap<String, usize>,
    bad_line: Option<Error>,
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
        if keyword == "newmtl" {
            let parsed = ParsedMaterial { name: statement.name().to_owned(), ..Default::default() };
            self.materials.push(MtlMaterial { parsed, ..MtlMaterial::default() });
        }
        let Some(latest) = self.materials.last_mut() else { return Ok(()) };
        let material = &mut latest.parsed;
        match keyword.as_str() {
            "ka" => material.values.ambient = Some(color(statement)?),
            "kd" => material.values.diffuse = Some(color(statement)?),
            "ks" => material.values.specular = Some(color(statement)?),
            "ke" => material.values.emission = Some(color(statement)?),
            "ns" => {
                let ([exponent], _) = statement.numbers(&[1], true)?;
                material.values.shininess = Some(exponent.clamp(0.0, 128.0) as f32);
            }
            "illum" => latest.has_no_highlight = matches!(statement.word(), Some("0" | "1")),
            "map_ke" => latest.has_emission_map = true,
            "map_kd" => {
                read_map_options(statement, material);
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

/// One number stands for a grey.
fn color(statement: &mut Statement) -> Result<Vec4> {
    let ([r, g, b], count) = statement.numbers(&[3, 1, 4], true)?;
    let color = if count == 1 { DVec3::splat(r) } else { DVec3::new(r, g, b) };
    Ok(color.as_vec3().extend(1.0))
}

/// Reads the options before a map's file name. Only `-s`, `-o` and `-clamp` have an effect.
fn read_map_options(statement: &mut Statement, material: &mut ParsedMaterial) {
    let (mut scale, mut offset) = (Vec2::ONE, Vec2::ZERO);
    loop {
        let mut unused = Vec2::ZERO;
        let target = match statement.peek() {
            Some("-s") => &mut scale,
            Some("-o") => &mut offset,
            Some("-t" | "-mm" | "-bm" | "-boost" | "-texres") => &mut unused,
            Some("-clamp") => {
                statement.word();
                if statement.word() == Some("on") {
                    material.sampling.wrap = [Wrap::ClampToEdge; 2];
                }
                continue;
            }
            Some("-blendu" | "-blendv" | "-cc" | "-imfchan" | "-type" | "-colorspace") => {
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
    let transform = Affine2::from_scale_angle_translation(scale, 0.0, offset);
    material.uv_transform = (transform != Affine2::IDENTITY).then_some(transform);
}
