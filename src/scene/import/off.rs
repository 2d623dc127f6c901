//! OFF, Geomview's format, in text and binary: the counts, the vertices, and then the faces.

use std::path::Path;

use glam::{DVec3, DVec4, Vec2};

use super::indexed::{Face, IndexedModel, Vertex};
use super::parsed::{self, MAX_VERTICES, ParsedModel};
use super::record::NumberType::{F32, I32};
use super::record::{BinaryReader, Record};
use super::statement::{self, Statement};
use super::{FileStart, MODEL_FILE_LIMIT};
use crate::base::error::{Diagnostic, Error, Result};
use crate::base::files::Files;
use crate::base::message;

/// What each vertex has after its position. The letters before `OFF` tell, as in `STCNOFF`.
#[derive(Clone, Copy, Default)]
struct Attributes {
    normal: bool,
    color: bool,
    uv: bool,
}

impl Attributes {
    fn of(prefix: &str) -> Option<Self> {
        let prefix = prefix.to_ascii_uppercase();
        // `4` and `n` stand for other numbers of dimensions.
        let is_known = ["", "C", "N", "CN", "NC"].contains(&prefix.trim_start_matches("ST"));
        let has = |letter| prefix.contains(letter);
        is_known.then(|| Self { normal: has('N'), color: has('C'), uv: has('S') })
    }
}

#[derive(Default)]
struct Reader {
    model: IndexedModel,
    attributes: Attributes,
    vertex_count: usize,
    face_count: usize,
    /// The face that is being read. Its lists are used again, to save an allocation for each face.
    face: Face,
}

pub(super) fn read(files: &Files, path: &Path, start: &FileStart) -> Result<ParsedModel> {
    match binary_header(&start.bytes) {
        Some((attributes, size)) => {
            let bytes = files.read(path, MODEL_FILE_LIMIT)?;
            read_binary(path, attributes, &mut BinaryReader::new(path, &bytes, size, true))
        }
        None => read_text(files, path),
    }
}

/// The attributes that the line `OFF BINARY` gives, and the offset of its end.
fn binary_header(start: &[u8]) -> Option<(Attributes, usize)> {
    let mut lines = start.split_inclusive(|&byte| byte == b'\n');
    let mut size = 0;
    let line = lines.find(|line| {
        size += line.len();
        !matches!(line.trim_ascii(), [] | [b'#', ..])
    })?;
    let (prefix, rest) = str::from_utf8(line).ok()?.trim().split_once("OFF")?;
    rest.trim_start().starts_with("BINARY").then_some((Attributes::of(prefix)?, size))
}

fn read_binary(
    path: &Path,
    attributes: Attributes,
    data: &mut BinaryReader,
) -> Result<ParsedModel> {
    let mut reader = Reader { attributes, ..Reader::default() };
    reader.counts(data)?;
    let _edge_count = data.number(I32)?;
    for _ in 0..reader.vertex_count {
        reader.vertex(data, if attributes.color { 4 } else { 0 })?;
    }
    for _ in 0..reader.face_count {
        reader.face_corners(data)?;
        let channels = data.count(I32)?;
        reader.close_face(data, channels)?;
    }
    Ok(reader.model.finish(path))
}

fn read_text(files: &Files, path: &Path) -> Result<ParsedModel> {
    let mut reader = Reader::default();
    let (mut has_counts, mut records, mut extra) = (false, 0, None);
    statement::for_each_line(files, path, MODEL_FILE_LIMIT, |line| {
        if !has_counts {
            has_counts = reader.header_line(line)?;
            return Ok(());
        }
        if records < reader.vertex_count {
            let Attributes { normal, uv, .. } = reader.attributes;
            // The colour has three numbers or four, and some files have one with no `C`.
            let normal_size = if normal { 3 } else { 0 };
            let uv_size = if uv { 2 } else { 0 };
            // It is what the line has beyond the position's three numbers, the normal and the uv.
            let channels = line.words_left().saturating_sub(3 + normal_size + uv_size);
            reader.vertex(line, channels)?;
        } else if records - reader.vertex_count < reader.face_count {
            reader.face_corners(line)?;
            let channels = line.words_left();
            reader.close_face(line, channels)?;
        } else if extra.is_none() {
            extra = Some(line.locate(Diagnostic::warning(message::ModelExtraData)));
        }
        records += 1;
        Ok(())
    })?;
    let expected = reader.vertex_count.saturating_add(reader.face_count);
    if records < expected {
        return Err(Error::in_file(path, message::ModelLinesCutShort { expected, found: records }));
    }
    let mut parsed = reader.model.finish(path);
    parsed.warnings.extend(extra);
    Ok(parsed)
}

impl Reader {
    /// Reads the keyword, the counts, or both. Returns whether the line had the counts.
    fn header_line(&mut self, line: &mut Statement) -> Result<bool> {
        let first = line.peek().unwrap_or_default();
        if statement::number(first).is_none() {
            let keyword_at = first.to_ascii_uppercase().find("OFF");
            let found = keyword_at.and_then(|at| Some((Attributes::of(&first[..at])?, at)));
            line.word();
            let unknown = || line.error(message::OffUnknownKeyword { word: line.latest_word() });
            let (attributes, keyword_at) = found.ok_or_else(unknown)?;
            self.attributes = attributes;
            // Some files have no space before the first count, as in `OFF8 6 0`.
            line.shorten_latest_word(keyword_at + "OFF".len());
        }
        if line.peek().is_none() {
            return Ok(false);
        }
        self.counts(line).map(|()| true)
    }

    fn counts(&mut self, record: &mut impl Record) -> Result {
        self.vertex_count = record.count(I32)?;
        if self.vertex_count > MAX_VERTICES {
            return Err(record.fault(parsed::too_many_vertices()));
        }
        self.face_count = record.count(I32)?;
        Ok(())
    }

    fn vertex(&mut self, record: &mut impl Record, channels: usize) -> Result {
        let position = DVec3::new(record.float(F32)?, record.float(F32)?, record.float(F32)?);
        let mut vertex = Vertex { position, normal: None, uv: None, color: None };
        if self.attributes.normal {
            let normal = [record.number(F32)?, record.number(F32)?, record.number(F32)?];
            vertex.normal = Some(normal.into());
        }
        vertex.color = color(record, channels)?;
        if self.attributes.uv {
            vertex.uv = Some(Vec2::new(record.number(F32)? as f32, record.number(F32)? as f32));
        }
        self.model.add_vertex(vertex);
        Ok(())
    }

    fn face_corners(&mut self, record: &mut impl Record) -> Result {
        self.face.vertices.clear();
        for _ in 0..record.corner_count(I32)? {
            self.face.vertices.push(record.vertex_index(I32, self.vertex_count)?);
        }
        Ok(())
    }

    fn close_face(&mut self, record: &mut impl Record, channels: usize) -> Result {
        self.face.color = color(record, channels)?;
        self.model.add_face(&self.face).map_err(|cause| record.fault(cause))
    }
}

/// A single number is an index into a colour map that the file does not hold.
fn color(record: &mut impl Record, channels: usize) -> Result<Option<DVec4>> {
    let mut color = DVec4::ONE;
    for channel in 0..channels {
        let value = record.float(F32)?;
        if channel < 4 {
            color[channel] = value;
        }
    }
    Ok(matches!(channels, 3 | 4).then_some(color))
}
