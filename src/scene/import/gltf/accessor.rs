//! Typed lists in a glTF buffer. Opening one checks every range, so that reading cannot fail.

use glam::{DMat4, DVec4};

use super::super::parsed::MAX_VERTICES;
use super::super::record::NumberType;
use super::document::Document;
use super::{codes, json};
use crate::base::error::Result;
use crate::base::message::{self, Message};

/// The value of each is its number of components.
#[derive(Clone, Copy)]
pub(super) enum ElementType {
    Scalar = 1,
    Vec2 = 2,
    Vec3 = 3,
    Vec4 = 4,
    Mat4 = 16,
}

impl ElementType {
    fn name(self) -> &'static str {
        match self {
            Self::Scalar => "SCALAR",
            Self::Vec2 => "VEC2",
            Self::Vec3 => "VEC3",
            Self::Vec4 => "VEC4",
            Self::Mat4 => "MAT4",
        }
    }
}

/// From OpenGL's number for the type.
fn component_type(value: u32) -> Result<NumberType, Message> {
    Ok(match value {
        codes::BYTE => NumberType::I8,
        codes::UNSIGNED_BYTE => NumberType::U8,
        codes::SHORT => NumberType::I16,
        codes::UNSIGNED_SHORT => NumberType::U16,
        codes::UNSIGNED_INT => NumberType::U32,
        codes::FLOAT => NumberType::F32,
        _ => return Err(message::GltfUnknownValue { key: "componentType", value }.into()),
    })
}

/// Evenly spaced elements.
#[derive(Clone, Copy)]
struct Strided<'a> {
    bytes: &'a [u8],
    stride: usize,
}

impl<'a> Strided<'a> {
    /// Checks that `count` elements of `size` bytes lie within a buffer view.
    fn new(
        document: &'a Document,
        place: &str,
        view: usize,
        offset: usize,
        size: usize,
        count: usize,
    ) -> Result<Self> {
        let (bytes, stride) = document.view(view, place)?;
        let stride = stride.unwrap_or(size);
        if stride < size {
            return Err(document.error(place, message::GltfElementsOverlap { size, stride }));
        }
        let length =
            count.checked_sub(1).map_or(0, |gaps| gaps.saturating_mul(stride).saturating_add(size));
        let end = offset.saturating_add(length);
        let too_short = || message::GltfViewTooShort { needed: end, view, size: bytes.len() };
        let bytes = bytes.get(offset..end).ok_or_else(|| document.error(place, too_short()))?;
        Ok(Self { bytes, stride })
    }
}

pub(super) struct Accessor<'a> {
    pub count: usize,
    component: NumberType,
    /// Components in an element.
    width: usize,
    /// What to divide by, if normalized.
    unit: Option<f64>,
    /// `None` stands for zeros.
    dense: Option<Strided<'a>>,
    /// The rising indices of the elements that are replaced, and their values.
    sparse: Option<(Vec<usize>, Strided<'a>)>,
}

impl<'a> Accessor<'a> {
    /// Opens `accessors[index]` for the use at `from`, which takes elements of these `types`.
    pub fn open(
        document: &'a Document,
        index: usize,
        types: &[ElementType],
        from: &str,
    ) -> Result<Self> {
        let json = document.get(&document.root.accessors, "accessors", index, from)?;
        let place = format!("accessors[{index}]");
        let fault = |cause: Message| document.error(&place, cause);

        let Some(&element_type) = types.iter().find(|known| known.name() == json.element_type)
        else {
            let (found, expected) = (format!("{:.20}", json.element_type), types[0].name());
            return Err(fault(message::GltfWrongType { found, user: from, expected }.into()));
        };
        if json.count > MAX_VERTICES {
            let millions = MAX_VERTICES / 1_000_000;
            return Err(fault(message::GltfTooManyElements { millions }.into()));
        }
        let (component, width) =
            (component_type(json.component_type).map_err(fault)?, element_type as usize);
        let size = width * component.size();
        let dense = |view| Strided::new(document, &place, view, json.byte_offset, size, json.count);
        let sparse =
            |sparse| open_sparse(document, &format!("{place}.sparse"), sparse, size, json.count);
        Ok(Self {
            count: json.count,
            component,
            width,
            unit: component.unit().filter(|_| json.normalized),
            dense: json.buffer_view.map(dense).transpose()?,
            sparse: json.sparse.as_ref().map(sparse).transpose()?,
        })
    }

    pub fn holds_indices(&self) -> bool {
        self.component.is_unsigned() && self.unit.is_none()
    }

    /// Scales integers to 0..1 even if the file forgot to say so, as colours always are.
    pub fn normalized(self) -> Self {
        Self { unit: self.component.unit(), ..self }
    }

    /// The element at `index`, which is below `count`. Missing components are those of (0, 0, 0, 1).
    pub fn get(&self, index: usize) -> DVec4 {
        self.components(index, 0)
    }

    /// The element at `index` of an accessor of matrices.
    pub fn matrix(&self, index: usize) -> DMat4 {
        let [x, y, z, w] = [0, 4, 8, 12].map(|first| self.components(index, first));
        DMat4::from_cols(x, y, z, w)
    }

    /// Up to four components of an element, from its component `first` on.
    fn components(&self, index: usize, first: usize) -> DVec4 {
        let replaced = self.sparse.as_ref().and_then(|(indices, values)| {
            indices.binary_search(&index).ok().map(|slot| (*values, slot))
        });
        let mut element = [0.0, 0.0, 0.0, 1.0];
        let source = replaced.or(self.dense.map(|dense| (dense, index)));
        for (offset, value) in element[..self.width.min(4)].iter_mut().enumerate() {
            let start = (first + offset) * self.component.size();
            *value = match source {
                Some((list, slot)) => self.component.read(list.bytes, slot * list.stride + start),
                None => 0.0,
            };
            if let Some(unit) = self.unit {
                *value = (*value / unit).max(-1.0);
            }
        }
        DVec4::from_array(element)
    }
}

fn open_sparse<'a>(
    document: &'a Document,
    place: &str,
    sparse: &json::Sparse,
    element_size: usize,
    element_count: usize,
) -> Result<(Vec<usize>, Strided<'a>)> {
    let component =
        component_type(sparse.indices.component_type).ok().filter(|number| number.is_unsigned());
    let component =
        component.ok_or_else(|| document.error(place, message::GltfIndicesNotUnsigned))?;
    let open = |list: &json::SparseList, size| {
        Strided::new(document, place, list.buffer_view, list.byte_offset, size, sparse.count)
    };
    let list = open(&sparse.indices, component.size())?;
    let read = |slot: usize| component.read(list.bytes, slot * list.stride) as usize;
    let indices: Vec<usize> = (0..sparse.count.min(element_count + 1)).map(read).collect();
    if !indices.is_sorted_by(|a, b| a < b) || indices.last() >= Some(&element_count) {
        return Err(
            document.error(place, message::GltfSparseIndicesOutOfOrder { count: element_count })
        );
    }
    Ok((indices, open(&sparse.values, element_size)?))
}
