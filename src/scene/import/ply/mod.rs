//! PLY, Stanford's polygon format, in text and in binary of either byte order.

mod header;

use std::path::Path;

use glam::{DVec3, DVec4, Vec2};

use self::header::{Element, ElementKind, Header, Meaning, Property};
use super::indexed::{Face, IndexedModel, Vertex};
use super::parsed::ParsedModel;
use super::record::{BinaryReader, NumberType, Record};
use super::{FileStart, MODEL_FILE_LIMIT, locate, parts, statement, texture};
use crate::base::error::{Diagnostic, Error, Result};
use crate::base::files::Files;
use crate::base::message;

#[derive(Default)]
struct Reader {
    model: IndexedModel,
    vertex_count: usize,
    picture_count: usize,
    /// The face that is being read. Its lists are used again, to save an allocation for each face.
    face: Face,
}

pub(super) fn read(files: &Files, path: &Path, start: &FileStart) -> Result<ParsedModel> {
    let mut lines = start.bytes.split(|byte| b"\r\n".contains(byte)).map(<[u8]>::trim_ascii);
    let format = lines.find_map(|line| line.strip_prefix(b"format")).unwrap_or_default();
    let (header, mut parsed) = match format.trim_ascii_start().starts_with(b"binary") {
        true => read_binary(path, &files.read(path, MODEL_FILE_LIMIT)?)?,
        false => read_text(files, path)?,
    };
    parts::load_pictures(&mut parsed, path, |number| {
        let (name, missing) = &header.pictures[number];
        texture(files, &locate::find(files, path, name).ok_or_else(|| missing.clone())?)
    });
    Ok(parsed)
}

fn read_text(files: &Files, path: &Path) -> Result<(Header, ParsedModel)> {
    let (mut header, mut reader) = (Header::default(), Reader::default());
    // `lines` counts those of all the elements together.
    let (mut element_index, mut lines_of_element, mut lines) = (0, 0, 0);
    let mut extra = None;
    statement::for_each_line(files, path, MODEL_FILE_LIMIT, |line| {
        if !header.is_complete {
            header.read_line(line)?;
            reader = Reader::new(&header);
        } else if let Some(element) = header.elements.get(element_index) {
            reader.record(element, line)?;
            // This is how a vertex count that is too high shows: a face is read as a vertex.
            if element.kind == ElementKind::Vertex && line.word().is_some() {
                return Err(line.error(message::PlyLineTooLong));
            }
            (lines_of_element, lines) = (lines_of_element + 1, lines + 1);
            if lines_of_element == element.count {
                (element_index, lines_of_element) = (element_index + 1, 0);
            }
        } else if extra.is_none() {
            extra = Some(line.locate(Diagnostic::warning(message::ModelExtraData)));
        }
        Ok(())
    })?;
    if !header.is_complete {
        return Err(Error::in_file(path, message::PlyNoHeaderEnd));
    } else if element_index < header.elements.len() {
        let expected =
            header.elements.iter().map(|element| element.count).fold(0, usize::saturating_add);
        return Err(Error::in_file(path, message::ModelLinesCutShort { expected, found: lines }));
    }
    let mut parsed = reader.model.finish(path);
    parsed.warnings.extend(extra);
    Ok((header, parsed))
}

fn read_binary(path: &Path, bytes: &[u8]) -> Result<(Header, ParsedModel)> {
    let no_end = || Error::in_file(path, message::PlyNoHeaderEnd);
    let size = header_size(bytes).ok_or_else(no_end)?;
    let text = crate::base::text::decode(bytes[..size].to_vec());
    let mut header = Header::default();
    let text = text.map_err(|cause| Error::in_file(path, cause))?;
    statement::for_each_line_of(&text, path, |line| match header.is_complete {
        true => Ok(()),
        false => header.read_line(line),
    })?;
    if !header.is_complete {
        return Err(no_end());
    }

    let mut data = BinaryReader::new(path, bytes, size, header.is_big_endian);
    let mut reader = Reader::new(&header);
    for element in &header.elements {
        for _ in 0..element.count {
            reader.record(element, &mut data)?;
        }
    }
    let mut parsed = reader.model.finish(path);
    // A line ending may follow the data.
    if data.bytes_left() > "\r\n".len() {
        parsed.warnings.push(Diagnostic::warning(message::ModelExtraData).in_file(path));
    }
    Ok((header, parsed))
}

/// The bytes up to the end of the line `end_header`.
fn header_size(bytes: &[u8]) -> Option<usize> {
    // The data may begin with the byte of a line ending, so only the header's own kind counts.
    let is_old_mac = bytes.starts_with(b"ply\r") && !bytes.starts_with(b"ply\r\n");
    let ending = if is_old_mac { b'\r' } else { b'\n' };
    let mut size = 0;
    bytes.split_inclusive(|&byte| byte == ending).find(|line| {
        size += line.len();
        line.trim_ascii() == b"end_header"
    })?;
    Some(size)
}

impl Reader {
    fn new(header: &Header) -> Self {
        let (vertex_count, picture_count) = (header.vertex_count(), header.pictures.len());
        Self { vertex_count, picture_count, ..Self::default() }
    }

    /// Reads one vertex, face or other element.
    fn record(&mut self, element: &Element, record: &mut impl Record) -> Result {
        let mut vertex = Vertex { position: DVec3::ZERO, normal: None, uv: None, color: None };
        let mut picture = 0;
        self.face.vertices.clear();
        self.face.uvs.clear();
        for &Property { meaning, stored_as, length_type } in &element.properties {
            if let Some(length_type) = length_type {
                self.list(element.kind, meaning, length_type, stored_as, record)?;
                continue;
            }
            match meaning {
                Meaning::Position(axis) => vertex.position[axis] = record.float(stored_as)?,
                Meaning::Normal(axis) => {
                    vertex.normal.get_or_insert_default()[axis] = record.number(stored_as)?;
                }
                Meaning::Uv(axis) => {
                    vertex.uv.get_or_insert_default()[axis] = record.number(stored_as)? as f32;
                }
                Meaning::Color(channel) => {
                    let value = record.float(stored_as)? / stored_as.unit().unwrap_or(1.0);
                    vertex.color.get_or_insert(DVec4::ONE)[channel] = value;
                }
                Meaning::PictureNumber => picture = record.number(stored_as)? as i64,
                _ => drop(record.number(stored_as)?),
            }
        }
        match element.kind {
            ElementKind::Vertex => self.model.add_vertex(vertex),
            ElementKind::Face => {
                self.face.color = vertex.color;
                self.add_face(picture, record)?;
            }
            ElementKind::TriangleStrips | ElementKind::Other => {}
        }
        Ok(())
    }

    fn list(
        &mut self,
        kind: ElementKind,
        meaning: Meaning,
        length_type: NumberType,
        stored_as: NumberType,
        record: &mut impl Record,
    ) -> Result {
        match (kind, meaning) {
            (ElementKind::Face, Meaning::VertexIndices) => {
                self.face.vertices.clear();
                for _ in 0..record.corner_count(length_type)? {
                    self.face.vertices.push(record.vertex_index(stored_as, self.vertex_count)?);
                }
            }
            (ElementKind::Face, Meaning::CornerUvs) => {
                let length = record.corner_count(length_type)?;
                for _ in 0..length / 2 {
                    let (u, v) = (record.number(stored_as)?, record.number(stored_as)?);
                    self.face.uvs.push(Vec2::new(u as f32, v as f32));
                }
                if length % 2 == 1 {
                    record.number(stored_as)?;
                }
            }
            (ElementKind::TriangleStrips, Meaning::VertexIndices) => {
                self.strips(record.count(length_type)?, stored_as, record)?;
            }
            _ => {
                for _ in 0..record.count(length_type)? {
                    record.number(stored_as)?;
                }
            }
        }
        Ok(())
    }

    /// Reads `length` indices, among which −1 starts a new strip.
    fn strips(&mut self, length: usize, stored_as: NumberType, record: &mut impl Record) -> Result {
        let (mut latest, mut in_strip) = ([0; 3], 0);
        for _ in 0..length {
            let (index, count) = (record.number(stored_as)?, self.vertex_count);
            if index == -1.0 {
                in_strip = 0;
                continue;
            } else if !(0.0..count as f64).contains(&index) {
                let missing = message::ModelNoSuchVertex { index: index as i64, count };
                return Err(record.fault(missing.into()));
            }
            (latest, in_strip) = ([latest[1], latest[2], index as u32], in_strip + 1);
            if in_strip >= 3 {
                // Every second triangle of a strip is listed clockwise.
                let [a, b, c] = latest;
                self.face.vertices.clear();
                self.face.vertices.extend(if in_strip % 2 == 1 { [a, b, c] } else { [b, a, c] });
                self.add_face(0, record)?;
            }
        }
        Ok(())
    }

    fn add_face(&mut self, picture: i64, record: &impl Record) -> Result {
        self.face.picture =
            usize::try_from(picture).ok().filter(|&number| number < self.picture_count);
        self.model.add_face(&self.face).map_err(|cause| record.fault(cause))
    }
}
