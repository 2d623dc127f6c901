//! Wavefront OBJ.

mod mtl;
mod statement;
#[cfg(test)]
mod tests;

use std::collections::HashMap;
use std::path::Path;

use glam::{DVec3, DVec4, Vec2, Vec4};

use self::statement::Statement;
use super::MODEL_FILE_LIMIT;
use super::draft::{
    ABSENT, Corner, Draft, MAX_TRIANGLES, MAX_VERTICES, Smoothing, too_many_triangles,
};
use crate::error::{Diagnostic, Error, Result};
use crate::files::Files;

/// Cutting a concave polygon into triangles takes more than linear time.
const MAX_CORNERS: usize = 10_000;

/// What the three indices of a face's corner count.
const LISTS: [&str; 3] = ["vertex", "texture coordinate", "normal"];

pub(super) fn read(files: &Files, path: &Path) -> Result<Draft> {
    let mut parser = Parser { material: ABSENT, ..Parser::default() };
    statement::for_each(files, path, MODEL_FILE_LIMIT, |statement| parser.statement(statement))?;
    parser.check_whole(path)?;

    let Parser { mut draft, libraries, material_numbers, unknown, .. } = parser;
    draft.warnings.extend(unknown);
    // Scanners write colours from 0 to 255.
    if draft.colors.iter().flatten().any(|color| color.truncate().max_element() >= 2.0) {
        for color in draft.colors.iter_mut().flatten() {
            let alpha = if color.w > 1.0 { color.w / 255.0 } else { color.w };
            *color = (color.truncate() / 255.0).extend(alpha);
        }
    }
    mtl::apply(files, path, &libraries, &material_numbers, &mut draft);
    Ok(draft)
}

#[derive(Default)]
struct Parser {
    draft: Draft,
    material: u32,
    smoothing: Smoothing,
    material_numbers: HashMap<String, u32>,
    libraries: Vec<mtl::Reference>,
    /// For each of [`LISTS`], the highest index that was used before its entry was given, and the
    /// error to report should the entry never come.
    awaited: [Option<(usize, Diagnostic)>; 3],
    /// A warning about the first statement that is not OBJ.
    unknown: Option<Diagnostic>,
    has_curves: bool,
}

impl Parser {
    fn statement(&mut self, statement: &mut Statement) -> Result {
        let keyword = statement.word().unwrap_or_default();
        match keyword.as_bytes() {
            b"v" | b"V" => self.vertex(statement)?,
            b"f" | b"F" | b"fo" => self.face(statement)?,
            b"vt" | b"VT" => {
                let ([u, v, _], _) = statement.numbers(&[1, 2, 3], "1 to 3", false)?;
                self.draft.uvs.push(Vec2::new(u as f32, v as f32));
            }
            b"vn" | b"VN" => {
                let (normal, _) = statement.numbers(&[3], "3", false)?;
                self.draft.normals.push(DVec3::from_array(normal).as_vec3());
            }
            b"s" => {
                self.smoothing = match statement.word().unwrap_or("off") {
                    "off" | "0" => Smoothing::Flat,
                    "on" => Smoothing::Group(1),
                    group => group.parse().map_or(Smoothing::ByAngle, Smoothing::Group),
                }
            }
            b"usemtl" => {
                let next = self.material_numbers.len() as u32;
                self.material =
                    *self.material_numbers.entry(statement.name().into()).or_insert(next);
            }
            b"mtllib" => mtl::Reference::add(&mut self.libraries, statement),
            b"surf" | b"curv" | b"curv2" => self.has_curves = true,
            // Groups make one mesh, and the rest has no surface to draw.
            b"" | b"g" | b"o" | b"l" | b"p" | b"vp" | b"mg" | b"cstype" | b"deg" | b"parm"
            | b"trim" | b"hole" | b"end" | b"usemap" | b"maplib" | b"lod" | b"bevel" => {}
            _ if self.unknown.is_some() => {}
            _ => {
                let warning = "this is no OBJ statement; it is skipped, as are any later ones";
                self.unknown = Some(statement.locate(Diagnostic::warning(warning)));
            }
        }
        if self.lengths().into_iter().any(|length| length > MAX_VERTICES) {
            let millions = MAX_VERTICES / 1_000_000;
            return Err(statement
                .error(format!("the model is past the limit of {millions} million vertices")));
        }
        Ok(())
    }

    fn lengths(&self) -> [usize; 3] {
        [self.draft.positions.len(), self.draft.uvs.len(), self.draft.normals.len()]
    }

    /// `x y z`, then perhaps a weight (which only curves use) or `r g b` with an optional alpha.
    fn vertex(&mut self, statement: &mut Statement) -> Result {
        let expected = "3 (or 6, with a colour)";
        let ([x, y, z, r, g, b, a], count) = statement.numbers(&[3, 4, 6, 7], expected, true)?;
        let color: Option<Vec4> =
            (count >= 6).then(|| DVec4::new(r, g, b, if count == 7 { a } else { 1.0 }).as_vec4());
        self.draft.push_position(DVec3::new(x, y, z), color);
        Ok(())
    }

    fn face(&mut self, statement: &mut Statement) -> Result {
        let mut count = 0;
        while let Some(word) = statement.word() {
            let Some([position, uv, normal]) = statement::corner(word) else {
                let error = statement.error(format!("`{word:.40}` is not a corner of a face"));
                return Err(error.help("write `v`, `v/vt`, `v//vn` or `v/vt/vn`, in whole numbers"));
            };
            let corner = Corner {
                position: self.resolve(position, 0, statement)?,
                uv: self.resolve(uv, 1, statement)?,
                normal: self.resolve(normal, 2, statement)?,
            };
            self.draft.corners.push(corner);
            count += 1;
            if count > MAX_CORNERS {
                return Err(
                    statement.error(format!("the face is past the limit of {MAX_CORNERS} corners"))
                );
            }
        }
        if count < 3 {
            // Exporters write loose edges so, but it is also how a file that was cut short ends.
            self.draft.corners.truncate(self.draft.corners.len() - count);
            let message = "a face needs 3 corners; this one is skipped, as are any like it";
            if self.draft.warnings.is_empty() {
                self.draft.warnings.push(statement.locate(Diagnostic::warning(message)));
            }
            return Ok(());
        }
        self.draft.close_face(count, self.material, self.smoothing);
        if self.draft.triangle_count() > MAX_TRIANGLES {
            return Err(statement.error(too_many_triangles()));
        }
        Ok(())
    }

    /// Turns an index that counts from 1, or back from the latest entry, into one from 0.
    fn resolve(&mut self, index: Option<i64>, list: usize, statement: &Statement) -> Result<u32> {
        let Some(index) = index else { return Ok(ABSENT) };
        let (length, name) = (self.lengths()[list] as i64, LISTS[list]);
        if index == 0 {
            return Err(statement.error(format!("there is no {name} 0: OBJ counts from 1")));
        }
        if index < -length {
            let message =
                format!("there is no {name} {index}: only {length} come before this line");
            return Err(statement.error(message));
        }
        if index > length && self.awaited[list].as_ref().is_none_or(|a| a.0 < index as usize) {
            let error = statement.locate(Diagnostic::error(format!("there is no {name} {index}")));
            self.awaited[list] = Some((index as usize, error));
        }
        Ok(if index < 0 { length + index } else { index - 1 } as u32)
    }

    fn check_whole(&mut self, path: &Path) -> Result {
        let lengths = self.lengths();
        for (awaited, length) in self.awaited.iter_mut().zip(lengths) {
            if let Some((_, mut error)) = awaited.take().filter(|(index, _)| *index > length) {
                error.message = format!("{}: the file has {length}", error.message).into();
                return Err(error.into());
            }
        }
        let convert = "convert curves and surfaces to a polygon mesh before exporting";
        if self.draft.faces.is_empty() {
            let help = if self.has_curves { convert } else { "points and lines are not drawn" };
            let error =
                Diagnostic::error("the model has no triangles: there is no face (`f`) in it");
            let clues = self.unknown.take().into_iter().chain(self.draft.warnings.drain(..));
            return Err(Error(clues.chain([error.in_file(path).help(help)]).collect()));
        }
        if self.has_curves {
            let warning = Diagnostic::warning("free-form curves and surfaces are left out");
            self.draft.warnings.push(warning.in_file(path).help(convert));
        }
        Ok(())
    }
}
