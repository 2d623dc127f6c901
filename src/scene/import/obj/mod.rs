//! Wavefront OBJ.

mod mtl;
#[cfg(test)]
mod tests;

use std::collections::HashMap;
use std::path::Path;

use glam::{DVec3, DVec4, Vec2, Vec4};

use super::MODEL_FILE_LIMIT;
use super::parsed::{
    ABSENT, Corner, MAX_CORNERS, MAX_VERTICES, ParsedModel, Smoothing, too_many_vertices,
};
use super::statement::{self, Statement};
use crate::base::error::{Diagnostic, Place, Result};
use crate::base::files::Files;
use crate::base::message::{self, Message};

/// The lists that the three indices of a face's corner point into.
#[derive(Clone, Copy, PartialEq)]
enum List {
    Positions,
    Uvs,
    Normals,
}

impl List {
    const ALL: [Self; 3] = [Self::Positions, Self::Uvs, Self::Normals];

    /// Says that the list has no entry `index`. A uv or a normal can be computed, so only a
    /// missing position is an error.
    fn missing_entry(self, index: i64, count: usize) -> Diagnostic {
        let message: Message = match self {
            Self::Positions if index == 0 => message::ObjVertexZero.into(),
            Self::Positions if index < 0 => message::ObjNoEarlierVertex { index, count }.into(),
            Self::Positions => message::ObjNoSuchVertex { index, count }.into(),
            Self::Uvs => message::ObjNoSuchUv { index, count }.into(),
            Self::Normals => message::ObjNoSuchNormal { index, count }.into(),
        };
        if self == Self::Positions {
            Diagnostic::error(message)
        } else {
            Diagnostic::warning(message)
        }
    }
}

pub(super) fn read(files: &Files, path: &Path) -> Result<ParsedModel> {
    let mut parser = Parser { material: ABSENT, ..Parser::default() };
    statement::for_each(files, path, MODEL_FILE_LIMIT, |statement| parser.statement(statement))?;
    parser.check_whole(path)?;

    let Parser { mut parsed, libraries, material_numbers, unknown, .. } = parser;
    parsed.warnings.extend(unknown);
    parsed.scale_byte_colors();
    mtl::apply(files, path, &libraries, &material_numbers, &mut parsed);
    Ok(parsed)
}

#[derive(Default)]
struct Parser {
    parsed: ParsedModel,
    material: u32,
    smoothing: Smoothing,
    material_numbers: HashMap<String, u32>,
    libraries: Vec<mtl::Reference>,
    /// For each [`List`], the highest index that a face used before the list was that long, with
    /// its place. The entry may still come later in the file.
    forward_references: [Option<(i64, Place)>; 3],
    /// For each [`List`], the first index that can never be right, with its place.
    bad_references: [Option<(i64, Place)>; 3],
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
                let ([u, v, _], _) = statement.numbers(&[2, 1, 3], false)?;
                self.parsed.uvs.push(Vec2::new(u as f32, v as f32));
            }
            b"vn" | b"VN" => {
                let (normal, _) = statement.numbers(&[3], false)?;
                self.parsed.normals.push(DVec3::from_array(normal).as_vec3());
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
            // Only materials divide the model, not groups. The rest has no surface to draw.
            b"" | b"g" | b"o" | b"l" | b"p" | b"vp" | b"mg" | b"cstype" | b"deg" | b"parm"
            | b"trim" | b"hole" | b"end" | b"usemap" | b"maplib" | b"lod" | b"bevel" => {}
            _ if self.unknown.is_some() => {}
            _ => {
                let warning = message::ObjUnknownStatement;
                self.unknown = Some(statement.locate(Diagnostic::warning(warning)));
            }
        }
        let [positions, uvs, normals] = self.lengths();
        if positions > MAX_VERTICES || uvs > MAX_VERTICES || normals > MAX_VERTICES {
            return Err(statement.error(too_many_vertices()));
        }
        Ok(())
    }

    fn lengths(&self) -> [usize; 3] {
        [self.parsed.positions.len(), self.parsed.uvs.len(), self.parsed.normals.len()]
    }

    /// `x y z`, then perhaps a weight (which only curves use) or `r g b` with an optional alpha.
    fn vertex(&mut self, statement: &mut Statement) -> Result {
        let ([x, y, z, r, g, b, a], count) = statement.numbers(&[3, 4, 6, 7], true)?;
        let color: Option<Vec4> =
            (count >= 6).then(|| DVec4::new(r, g, b, if count == 7 { a } else { 1.0 }).as_vec4());
        self.parsed.push_position(DVec3::new(x, y, z), color);
        Ok(())
    }

    fn face(&mut self, statement: &mut Statement) -> Result {
        let mut count = 0;
        while let Some(word) = statement.word() {
            let Some([position, uv, normal]) = corner_indices(word) else {
                return Err(
                    statement.error(message::ObjBadCorner { word: statement.latest_word() })
                );
            };
            let corner = Corner {
                position: self.resolve(position, List::Positions, statement)?,
                uv: self.resolve(uv, List::Uvs, statement)?,
                normal: self.resolve(normal, List::Normals, statement)?,
            };
            self.parsed.corners.push(corner);
            count += 1;
            if count > MAX_CORNERS {
                return Err(statement.error(message::ModelTooManyCorners { limit: MAX_CORNERS }));
            }
        }
        if count < 3 {
            // Exporters write a loose edge as a face of two corners. But a file that was cut short
            // may end like this too, so the user is told.
            self.parsed.corners.truncate(self.parsed.corners.len() - count);
            if self.parsed.warnings.is_empty() {
                self.parsed
                    .warnings
                    .push(statement.locate(Diagnostic::warning(message::ObjShortFace)));
            }
            return Ok(());
        }
        let closed = self.parsed.close_face(count, self.material, self.smoothing);
        closed.map_err(|cause| statement.error(cause))
    }

    /// Turns an index that counts from 1, or back from the latest entry, into one from 0.
    fn resolve(&mut self, index: Option<i64>, list: List, statement: &Statement) -> Result<u32> {
        let Some(index) = index else { return Ok(ABSENT) };
        let length = self.lengths()[list as usize] as i64;
        if index == 0 || index < -length {
            if list == List::Positions {
                return Err(statement.locate(list.missing_entry(index, length as usize)).into());
            }
            self.bad_references[list as usize].get_or_insert_with(|| (index, statement.place()));
            return Ok(ABSENT);
        }
        if index > length {
            let highest = &mut self.forward_references[list as usize];
            if highest.as_ref().is_none_or(|(highest, _)| *highest < index) {
                *highest = Some((index, statement.place()));
            }
            return Ok(u32::try_from(index - 1).unwrap_or(ABSENT));
        }
        Ok(if index < 0 { length + index } else { index - 1 } as u32)
    }

    /// Checks what can be known only at the end of the file.
    fn check_whole(&mut self, path: &Path) -> Result {
        for (list, length) in List::ALL.into_iter().zip(self.lengths()) {
            let forward = self.forward_references[list as usize].take();
            let past_end = forward.filter(|(index, _)| *index > length as i64);
            if let Some((index, place)) = self.bad_references[list as usize].take().or(past_end) {
                let fault = list.missing_entry(index, length).at(path, place);
                if fault.is_error() {
                    return Err(fault.into());
                }
                self.parsed.warnings.push(fault);
                self.drop_indices_past_end();
            }
        }
        if self.has_curves {
            let curves = Diagnostic::warning(message::ObjCurvesLeftOut).in_file(path);
            self.parsed.warnings.push(curves);
        }
        Ok(())
    }

    fn drop_indices_past_end(&mut self) {
        let [_, uvs, normals] = self.lengths();
        for corner in &mut self.parsed.corners {
            for (index, length) in [(&mut corner.uv, uvs), (&mut corner.normal, normals)] {
                if *index as usize >= length {
                    *index = ABSENT;
                }
            }
        }
    }
}

/// The indices in `v`, `v/vt`, `v//vn` or `v/vt/vn`. The first is always there.
fn corner_indices(word: &str) -> Option<[Option<i64>; 3]> {
    /// An `i64` holds any number of this many digits.
    const MAX_DIGITS: usize = 18;
    let bytes = word.as_bytes();
    let (length, mut at, mut field, mut indices) = (bytes.len(), 0, 0, [None; 3]);
    while at < length && field < 3 {
        let (start, sign) = (at, if bytes[at] == b'-' { -1 } else { 1 });
        if matches!(bytes[at], b'-' | b'+') {
            at += 1;
        }
        let (first_digit, mut value) = (at, 0);
        while at < length && at - first_digit < MAX_DIGITS && bytes[at].is_ascii_digit() {
            value = value * 10 + (bytes[at] - b'0') as i64;
            at += 1;
        }
        if at > first_digit {
            indices[field] = Some(sign * value);
        } else if at > start || field == 0 {
            return None;
        }
        if at < length && bytes[at] != b'/' {
            return None;
        }
        (at, field) = (at + 1, field + 1);
    }
    (at >= length).then_some(indices)
}
