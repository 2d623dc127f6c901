//! Takes a value of any type apart, into pieces of up to four numbers.

use crate::glsl::front::types::{Scalar, Struct, Type};

/// Of a longer array or struct, only this many numbers are reported.
const NUMBER_LIMIT: usize = 256;

/// A scalar or vector inside a value.
#[derive(Clone, Debug)]
pub(super) struct Leaf {
    /// The expression that picks it out, such as `lamps[1].color`.
    pub text: String,
    pub scalar: Scalar,
    pub size: usize,
}

/// The leaves of the value `text`, in order; a matrix goes column by column. Samplers have none,
/// and neither has an array of unknown length. `None` if some part has an unknown type.
pub(super) fn leaves(text: &str, ty: &Type, structs: &[Struct]) -> Option<Vec<Leaf>> {
    let parts: Vec<(String, Type)> = match ty {
        Type::Unknown => return None,
        Type::Void | Type::Sampler(..) | Type::Array(_, None) => Vec::new(),
        &Type::Vector(scalar, size) => {
            return Some(vec![Leaf { text: text.to_owned(), scalar, size: size.into() }]);
        }
        &Type::Matrix { columns, rows } => (0..columns)
            .map(|column| (format!("{text}[{column}]"), Type::Vector(Scalar::Float, rows)))
            .collect(),
        Type::Array(element, Some(length)) => (0..NUMBER_LIMIT.min(*length))
            .map(|index| (format!("{text}[{index}]"), (**element).clone()))
            .collect(),
        Type::Struct(id) => {
            let fields = structs[id.0].fields.iter();
            fields.map(|field| (format!("{text}.{}", field.name), field.ty.clone())).collect()
        }
    };
    let mut all = Vec::new();
    for (text, ty) in parts {
        if count(&all) < NUMBER_LIMIT {
            all.extend(leaves(&text, &ty, structs)?);
        }
    }
    Some(all)
}

/// How many numbers the leaves have.
pub(super) fn count(leaves: &[Leaf]) -> usize {
    leaves.iter().map(|leaf| leaf.size).sum()
}

impl Leaf {
    fn converted(&self, scalar: Scalar) -> String {
        format!("{}({})", Type::Vector(scalar, self.size as u8).name(&[]), self.text)
    }

    /// A statement that sets it to zero.
    pub fn zeroed(&self) -> String {
        format!("{} = {}(0); ", self.text, Type::Vector(self.scalar, self.size as u8).name(&[]))
    }
}

/// Leaves with at most four numbers between them.
#[derive(Clone, Debug)]
pub(crate) struct Chunk(Vec<Leaf>);

impl Chunk {
    pub(super) fn pack(leaves: Vec<Leaf>) -> Vec<Self> {
        let mut chunks: Vec<Self> = Vec::new();
        for leaf in leaves {
            match chunks.last_mut().filter(|last| last.size() + leaf.size <= 4) {
                Some(last) => last.0.push(leaf),
                None => chunks.push(Self(vec![leaf])),
            }
        }
        chunks
    }

    pub fn size(&self) -> usize {
        count(&self.0)
    }

    /// A `uvec4` expression that keeps every bit.
    pub(super) fn as_words(&self) -> String {
        self.padded("uvec4", "0u", |leaf| match leaf.scalar {
            Scalar::Float => format!("floatBitsToUint({})", leaf.text),
            _ => leaf.converted(Scalar::Uint),
        })
    }

    /// A `vec4` expression.
    pub(super) fn as_floats(&self) -> String {
        self.padded("vec4", "0.0", |leaf| leaf.converted(Scalar::Float))
    }

    fn padded(&self, vector: &str, zero: &str, convert: impl Fn(&Leaf) -> String) -> String {
        let padding = std::iter::repeat_n(zero.to_owned(), 4 - self.size());
        let parts: Vec<String> = self.0.iter().map(convert).chain(padding).collect();
        format!("{vector}({})", parts.join(", "))
    }

    /// The numbers that [`Self::as_words`] stood for.
    pub fn numbers(&self, words: [u32; 4]) -> impl Iterator<Item = f64> {
        let scalars = self.0.iter().flat_map(|leaf| std::iter::repeat_n(leaf.scalar, leaf.size));
        scalars.zip(words).map(|(scalar, word)| match scalar {
            Scalar::Float => f32::from_bits(word).into(),
            Scalar::Int => word.cast_signed().into(),
            Scalar::Uint | Scalar::Bool => word.into(),
        })
    }
}
