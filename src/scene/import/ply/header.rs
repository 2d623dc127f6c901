//! The header of a PLY file. It lists the elements that follow, and the properties of each.

use super::super::parsed::{self, MAX_VERTICES};
use super::super::record::{NumberType, Record};
use super::super::statement::Statement;
use crate::base::error::{Diagnostic, Result};
use crate::base::message;

/// Of elements, properties and pictures together.
const MAX_DECLARATIONS: usize = 1000;

#[derive(Default)]
pub(super) struct Header {
    pub is_big_endian: bool,
    pub elements: Vec<Element>,
    /// The name of each texture, with the error to report if it is not found.
    pub pictures: Vec<(String, Diagnostic)>,
    /// Whether `end_header` has been read.
    pub is_complete: bool,
    has_signature: bool,
    declarations: usize,
}

pub(super) struct Element {
    pub kind: ElementKind,
    pub count: usize,
    pub properties: Vec<Property>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum ElementKind {
    Vertex,
    Face,
    TriangleStrips,
    Other,
}

pub(super) struct Property {
    pub meaning: Meaning,
    pub stored_as: NumberType,
    /// The type of its length, if it is a list.
    pub length_type: Option<NumberType>,
}

/// What a property holds. The number is the index of a vector's component.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Meaning {
    Position(usize),
    Normal(usize),
    Uv(usize),
    Color(usize),
    VertexIndices,
    CornerUvs,
    PictureNumber,
    Unused,
}

impl Meaning {
    fn of(name: &str, is_list: bool) -> Self {
        match name.to_ascii_lowercase().trim_start_matches("diffuse_") {
            "vertex_indices" | "vertex_index" if is_list => Self::VertexIndices,
            "texcoord" if is_list => Self::CornerUvs,
            _ if is_list => Self::Unused,
            "x" => Self::Position(0),
            "y" => Self::Position(1),
            "z" => Self::Position(2),
            "nx" | "normal_x" => Self::Normal(0),
            "ny" | "normal_y" => Self::Normal(1),
            "nz" | "normal_z" => Self::Normal(2),
            "s" | "u" | "texture_u" | "texture_s" => Self::Uv(0),
            "t" | "v" | "texture_v" | "texture_t" => Self::Uv(1),
            "red" | "r" => Self::Color(0),
            "green" | "g" => Self::Color(1),
            "blue" | "b" => Self::Color(2),
            "alpha" => Self::Color(3),
            "texnumber" => Self::PictureNumber,
            _ => Self::Unused,
        }
    }
}

impl Element {
    fn has(&self, meaning: Meaning) -> bool {
        self.properties.iter().any(|property| property.meaning == meaning)
    }
}

impl Header {
    pub fn vertex_count(&self) -> usize {
        self.vertex_element().map_or(0, |element| element.count)
    }

    fn vertex_element(&self) -> Option<&Element> {
        self.elements.iter().find(|element| element.kind == ElementKind::Vertex)
    }

    pub fn read_line(&mut self, line: &mut Statement) -> Result {
        let keyword = line.word().unwrap_or_default().to_ascii_lowercase();
        match keyword.as_str() {
            "ply" => self.has_signature = true,
            _ if !self.has_signature => return Err(line.error(message::PlyNoSignature)),
            "format" => match line.word() {
                Some("ascii" | "binary_little_endian") => {}
                Some("binary_big_endian") => self.is_big_endian = true,
                _ => return Err(line.error(message::PlyUnknownFormat)),
            },
            "element" => self.element(line)?,
            "property" => self.property(line)?,
            "end_header" => self.end(line)?,
            // MeshLab names the textures in comments.
            "comment"
                if line.word().is_some_and(|word| word.eq_ignore_ascii_case("TextureFile")) =>
            {
                self.declarations += 1;
                self.pictures.push((line.name().to_owned(), line.named_file_missing()));
            }
            _ if super::super::statement::number(&keyword).is_some() => {
                return Err(line.error(message::PlyNoHeaderEnd));
            }
            // Some exporters write a comment without the word `comment`.
            _ => {}
        }
        if self.declarations > MAX_DECLARATIONS {
            return Err(line.error(message::PlyHeaderTooLong { limit: MAX_DECLARATIONS }));
        }
        Ok(())
    }

    fn element(&mut self, line: &mut Statement) -> Result {
        let kind = match line.word().unwrap_or_default().to_ascii_lowercase().as_str() {
            "vertex" if self.vertex_element().is_none() => ElementKind::Vertex,
            "face" => ElementKind::Face,
            "tristrips" => ElementKind::TriangleStrips,
            _ => ElementKind::Other,
        };
        let count = line.count(NumberType::U32)?;
        if kind == ElementKind::Vertex && count > MAX_VERTICES {
            return Err(line.error(parsed::too_many_vertices()));
        }
        self.declarations += 1;
        self.elements.push(Element { kind, count, properties: Vec::new() });
        Ok(())
    }

    fn property(&mut self, line: &mut Statement) -> Result {
        let Some(element) = self.elements.last_mut() else {
            return Err(line.error(message::PlyPropertyBeforeElement));
        };
        let mut length_type = None;
        if line.peek() == Some("list") {
            line.word();
            length_type = Some(number_type(line)?);
        }
        let stored_as = number_type(line)?;
        let meaning = Meaning::of(line.word().unwrap_or_default(), length_type.is_some());
        self.declarations += 1;
        element.properties.push(Property { meaning, stored_as, length_type });
        Ok(())
    }

    fn end(&mut self, line: &Statement) -> Result {
        let has_position =
            |element: &Element| (0..3).all(|axis| element.has(Meaning::Position(axis)));
        if !self.vertex_element().is_some_and(has_position) {
            return Err(line.error(message::PlyNoPosition));
        }
        let mut faces = self.elements.iter().filter(|element| element.kind == ElementKind::Face);
        if faces.any(|faces| faces.count > 0 && !faces.has(Meaning::VertexIndices)) {
            return Err(line.error(message::PlyNoVertexIndices));
        }
        // These take up none of the file, so nothing would end a loop over a huge count of them.
        self.elements.retain(|element| element.count > 0 && !element.properties.is_empty());
        self.is_complete = true;
        Ok(())
    }
}

fn number_type(line: &mut Statement) -> Result<NumberType> {
    Ok(match line.word().unwrap_or_default() {
        "char" | "int8" => NumberType::I8,
        "uchar" | "uint8" => NumberType::U8,
        "short" | "int16" => NumberType::I16,
        "ushort" | "uint16" => NumberType::U16,
        "int" | "int32" => NumberType::I32,
        "uint" | "uint32" => NumberType::U32,
        "float" | "float32" => NumberType::F32,
        "double" | "float64" => NumberType::F64,
        _ => return Err(line.error(message::PlyUnknownType { word: line.latest_word() })),
    })
}
