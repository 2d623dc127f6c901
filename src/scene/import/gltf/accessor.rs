//! Typed lists in a glTF buffer. Opening one checks every range, so that reading cannot fail.

use std::ops::RangeInclusive;

use glam::DVec4;

use super::super::draft::MAX_VERTICES;
use super::document::Document;
use super::json;
use crate::error::Result;

#[derive(Clone, Copy, PartialEq)]
enum Component {
    I8,
    U8,
    I16,
    U16,
    U32,
    F32,
}

impl Component {
    /// From OpenGL's number for the type.
    fn new(code: u32) -> Result<Self, String> {
        Ok(match code {
            5120 => Self::I8,
            5121 => Self::U8,
            5122 => Self::I16,
            5123 => Self::U16,
            5125 => Self::U32,
            5126 => Self::F32,
            _ => return Err(format!("{code} is not a `componentType`")),
        })
    }

    fn size(self) -> usize {
        match self {
            Self::I8 | Self::U8 => 1,
            Self::I16 | Self::U16 => 2,
            Self::U32 | Self::F32 => 4,
        }
    }

    /// The value that stands for 1 in a normalized accessor.
    fn unit(self) -> Option<f64> {
        match self {
            Self::I8 => Some(i8::MAX.into()),
            Self::U8 => Some(u8::MAX.into()),
            Self::I16 => Some(i16::MAX.into()),
            Self::U16 => Some(u16::MAX.into()),
            Self::U32 | Self::F32 => None,
        }
    }

    fn is_unsigned(self) -> bool {
        matches!(self, Self::U8 | Self::U16 | Self::U32)
    }

    fn read(self, bytes: &[u8], at: usize) -> f64 {
        let two = || [bytes[at], bytes[at + 1]];
        let four = || [bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]];
        match self {
            Self::I8 => bytes[at].cast_signed().into(),
            Self::U8 => bytes[at].into(),
            Self::I16 => i16::from_le_bytes(two()).into(),
            Self::U16 => u16::from_le_bytes(two()).into(),
            Self::U32 => u32::from_le_bytes(four()).into(),
            Self::F32 => f32::from_le_bytes(four()).into(),
        }
    }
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
            let cause =
                format!("its elements of {size} bytes overlap at a `byteStride` of {stride}");
            return Err(document.error(place, cause));
        }
        let length =
            count.checked_sub(1).map_or(0, |gaps| gaps.saturating_mul(stride).saturating_add(size));
        let end = offset.saturating_add(length);
        let too_short =
            || format!("it needs {end} bytes, but bufferViews[{view}] has {}", bytes.len());
        let bytes = bytes.get(offset..end).ok_or_else(|| document.error(place, too_short()))?;
        Ok(Self { bytes, stride })
    }
}

pub(super) struct Accessor<'a> {
    pub count: usize,
    component: Component,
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
    /// Opens `accessors[index]` for the use at `from`, which takes elements of these `widths`.
    pub fn open(
        document: &'a Document,
        index: usize,
        widths: RangeInclusive<usize>,
        from: &str,
    ) -> Result<Self> {
        let json = document.get(&document.root.accessors, "accessors", index, from)?;
        let place = format!("accessors[{index}]");
        let fault = |cause: String| document.error(&place, cause);

        const SHAPES: [&str; 4] = ["SCALAR", "VEC2", "VEC3", "VEC4"];
        let width =
            widths.clone().find(|width| SHAPES[width - 1] == json.shape).ok_or_else(|| {
                let expected = SHAPES[widths.start() - 1..*widths.end()].join(" or ");
                fault(format!("its type is {:.20}, but {from} needs {expected}", json.shape))
            })?;
        if json.count > MAX_VERTICES {
            let millions = MAX_VERTICES / 1_000_000;
            return Err(fault(format!("it is past the limit of {millions} million elements")));
        }
        let component = Component::new(json.component_type).map_err(fault)?;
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

    /// The element at `index`, which is below `count`, filled up from (0, 0, 0, 1).
    pub fn get(&self, index: usize) -> DVec4 {
        let replaced = self.sparse.as_ref().and_then(|(indices, values)| {
            indices.binary_search(&index).ok().map(|slot| (*values, slot))
        });
        let mut element = [0.0, 0.0, 0.0, 1.0];
        let source = replaced.or(self.dense.map(|dense| (dense, index)));
        for (i, value) in element[..self.width].iter_mut().enumerate() {
            *value = source.map_or(0.0, |(list, slot)| {
                self.component.read(list.bytes, slot * list.stride + i * self.component.size())
            });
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
    let component = Component::new(sparse.indices.component_type).ok().filter(|c| c.is_unsigned());
    let component =
        component.ok_or_else(|| document.error(place, "its indices must be unsigned integers"))?;
    let open = |list: &json::SparseList, size| {
        Strided::new(document, place, list.buffer_view, list.byte_offset, size, sparse.count)
    };
    let list = open(&sparse.indices, component.size())?;
    let read = |slot: usize| component.read(list.bytes, slot * list.stride) as usize;
    let indices: Vec<usize> = (0..sparse.count.min(element_count + 1)).map(read).collect();
    if !indices.is_sorted_by(|a, b| a < b) || indices.last() >= Some(&element_count) {
        return Err(
            document.error(place, format!("its indices must rise, and stay below {element_count}"))
        );
    }
    Ok((indices, open(&sparse.values, element_size)?))
}
