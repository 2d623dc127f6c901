//! STL, in text and binary: a list of flat triangles.
//!
//! A facet's normal is taken from the order of its corners, since exporters often write zeros.

use std::path::Path;

use glam::DVec3;

use super::parsed::{ABSENT, Corner, MAX_CORNERS, MAX_TRIANGLES, ParsedModel, Smoothing};
use super::record::NumberType::{F32, U32};
use super::record::{BinaryReader, Record};
use super::{FileStart, MODEL_FILE_LIMIT, parsed, polygon, statement};
use crate::base::error::{Diagnostic, Error, Result};
use crate::base::files::Files;
use crate::base::message;

/// The bytes of free text that a binary file begins with.
const TITLE_SIZE: usize = 80;
const VECTOR_SIZE: usize = 12;
/// The bytes after a facet's corners, which have no agreed meaning.
const ATTRIBUTE_SIZE: usize = 2;
/// A normal, three corners and the attribute.
const FACET_SIZE: usize = 4 * VECTOR_SIZE + ATTRIBUTE_SIZE;

pub(super) fn read(files: &Files, path: &Path, start: &FileStart) -> Result<ParsedModel> {
    // A binary file's title may begin with `solid` too, so that word does not tell them apart.
    match start.text {
        Some(_) => read_text(files, path),
        None => read_binary(path, &files.read(path, MODEL_FILE_LIMIT)?),
    }
}

fn read_binary(path: &Path, bytes: &[u8]) -> Result<ParsedModel> {
    let mut reader = BinaryReader::new(path, bytes, TITLE_SIZE, false);
    let count = reader.count(U32)?;
    if count > MAX_TRIANGLES {
        return Err(reader.fault(parsed::too_many_triangles()));
    }
    let mut parsed = ParsedModel::default();
    for _ in 0..count {
        reader.skip(VECTOR_SIZE)?;
        let corners = [point(&mut reader)?, point(&mut reader)?, point(&mut reader)?];
        add_facet(&mut parsed, &corners, &reader)?;
        reader.skip(ATTRIBUTE_SIZE)?;
    }
    // Less than a facet is only padding.
    if reader.bytes_left() >= FACET_SIZE {
        parsed.warnings.push(Diagnostic::warning(message::ModelExtraData).in_file(path));
    }
    Ok(parsed)
}

fn read_text(files: &Files, path: &Path) -> Result<ParsedModel> {
    let (mut parsed, mut corners) = (ParsedModel::default(), Vec::new());
    let (mut is_in_name, mut is_in_solid) = (false, false);
    statement::for_each_line(files, path, MODEL_FILE_LIMIT, |line| {
        while let Some(word) = line.word() {
            match word.to_ascii_lowercase().as_str() {
                "facet" => is_in_name = false,
                "solid" => (is_in_name, is_in_solid) = (true, true),
                "endsolid" => (is_in_name, is_in_solid) = (true, false),
                _ if is_in_name => {}
                "vertex" if corners.len() == MAX_CORNERS => {
                    return Err(line.error(message::ModelTooManyCorners { limit: MAX_CORNERS }));
                }
                "vertex" => corners.push(point(line)?),
                "endloop" | "endfacet" if !corners.is_empty() => {
                    add_facet(&mut parsed, &corners, line)?;
                    corners.clear();
                }
                "normal" | "outer" | "loop" | "endloop" | "endfacet" | "color" => {}
                _ if statement::number(word).is_some() => {}
                _ => return Err(line.error(message::StlUnknownWord { word: line.latest_word() })),
            }
        }
        is_in_name = false;
        Ok(())
    })?;
    if !corners.is_empty() {
        return Err(Error::in_file(path, message::StlCutShort));
    } else if is_in_solid {
        parsed.warnings.push(Diagnostic::warning(message::StlNoEnd).in_file(path));
    }
    Ok(parsed)
}

fn point(record: &mut impl Record) -> Result<DVec3> {
    Ok(DVec3::new(record.float(F32)?, record.float(F32)?, record.float(F32)?))
}

fn add_facet(parsed: &mut ParsedModel, corners: &[DVec3], record: &impl Record) -> Result {
    let normal = parsed.normals.len() as u32;
    // A facet with no area covers no pixel, so any direction serves.
    parsed.normals.push(polygon::normal(corners).normalize_or(DVec3::Z).as_vec3());
    for &position in corners {
        parsed.corners.push(Corner { position: parsed.positions.len() as u32, uv: ABSENT, normal });
        parsed.positions.push(position);
    }
    if corners.len() < 3 {
        return Err(record.fault(message::StlTooFewCorners { count: corners.len() }.into()));
    }
    parsed.close_face(corners.len(), ABSENT, Smoothing::Flat).map_err(|cause| record.fault(cause))
}
