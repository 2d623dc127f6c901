//! GLSL's types.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Scalar {
    Bool,
    Int,
    Uint,
    Float,
}

/// An index into [`Symbols::structs`](super::symbols::Symbols::structs).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct StructId(pub usize);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Type {
    Void,
    /// With its number of components: 1 is the scalar itself.
    Vector(Scalar, u8),
    Matrix {
        columns: u8,
        rows: u8,
    },
    /// What a look-up gives, and the name after `sampler`, such as `2DShadow`.
    Sampler(Scalar, &'static str),
    Struct(StructId),
    /// The length is `None` where it is left out, or is a constant that we cannot work out.
    Array(Box<Type>, Option<usize>),
    /// The type of what is in error. It fits everywhere, so that one fault gives one message.
    Unknown,
}

#[derive(Clone, Debug)]
pub(crate) struct Struct {
    /// Empty for a struct without a name.
    pub name: String,
    pub fields: Vec<Field>,
    pub is_built_in: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Field {
    pub name: String,
    pub ty: Type,
}

const SAMPLER_SHAPES: [&str; 16] = [
    "1D",
    "2D",
    "3D",
    "Cube",
    "2DRect",
    "1DArray",
    "2DArray",
    "Buffer",
    "2DMS",
    "2DMSArray",
    "1DShadow",
    "2DShadow",
    "CubeShadow",
    "2DRectShadow",
    "1DArrayShadow",
    "2DArrayShadow",
];

impl Scalar {
    fn name(self) -> &'static str {
        match self {
            Self::Bool => "bool",
            Self::Int => "int",
            Self::Uint => "uint",
            Self::Float => "float",
        }
    }

    /// The letter that its vectors and samplers start with.
    fn prefix(self) -> &'static str {
        if self == Self::Float { "" } else { &self.name()[..1] }
    }

    pub fn is_integer(self) -> bool {
        matches!(self, Self::Int | Self::Uint)
    }
}

impl Type {
    pub const BOOL: Self = Self::Vector(Scalar::Bool, 1);
    pub const INT: Self = Self::Vector(Scalar::Int, 1);
    pub const FLOAT: Self = Self::Vector(Scalar::Float, 1);

    /// The type of GLSL 3.30 that has this name.
    pub fn named(name: &str) -> Option<Self> {
        let size = |digit: u8| (b'2'..=b'4').contains(&digit).then(|| digit - b'0');
        match name {
            "void" => return Some(Self::Void),
            "bool" => return Some(Self::BOOL),
            "int" => return Some(Self::INT),
            "uint" => return Some(Self::Vector(Scalar::Uint, 1)),
            "float" => return Some(Self::FLOAT),
            _ => {}
        }
        let (scalar, rest) = match name.as_bytes() {
            [b'm', b'a', b't', columns, b'x', rows] => {
                return Some(Self::Matrix { columns: size(*columns)?, rows: size(*rows)? });
            }
            [b'm', b'a', b't', n] => {
                return Some(Self::Matrix { columns: size(*n)?, rows: size(*n)? });
            }
            [b'b', ..] => (Scalar::Bool, &name[1..]),
            [b'i', ..] => (Scalar::Int, &name[1..]),
            [b'u', ..] => (Scalar::Uint, &name[1..]),
            _ => (Scalar::Float, name),
        };
        if let [b'v', b'e', b'c', n] = rest.as_bytes() {
            return Some(Self::Vector(scalar, size(*n)?));
        }
        let shape = rest.strip_prefix("sampler").filter(|_| scalar != Scalar::Bool)?;
        SAMPLER_SHAPES
            .into_iter()
            .find(|&known| known == shape)
            .map(|shape| Self::Sampler(scalar, shape))
    }

    /// Whether `name` is a type in every version, and so never a variable.
    pub fn is_basic_name(name: &str) -> bool {
        match Self::named(name) {
            Some(Self::Vector(scalar, _)) => scalar != Scalar::Uint,
            Some(Self::Matrix { .. }) => !name.contains('x'),
            other => other == Some(Self::Void),
        }
    }

    /// The type as GLSL writes it.
    pub fn name(&self, structs: &[Struct]) -> String {
        match self {
            Self::Void => "void".into(),
            Self::Vector(scalar, 1) => scalar.name().into(),
            Self::Vector(scalar, size) => format!("{}vec{size}", scalar.prefix()),
            Self::Matrix { columns, rows } if columns == rows => format!("mat{columns}"),
            Self::Matrix { columns, rows } => format!("mat{columns}x{rows}"),
            Self::Sampler(scalar, shape) => format!("{}sampler{shape}", scalar.prefix()),
            Self::Struct(id) => structs[id.0].name.clone(),
            Self::Array(element, Some(length)) => format!("{}[{length}]", element.name(structs)),
            Self::Array(element, None) => format!("{}[]", element.name(structs)),
            Self::Unknown => "?".into(),
        }
    }

    /// What a scalar, vector or matrix is made of, and of how many.
    pub fn components(&self) -> Option<(Scalar, usize)> {
        match *self {
            Self::Vector(scalar, size) => Some((scalar, size.into())),
            Self::Matrix { columns, rows } => Some((Scalar::Float, (columns * rows).into())),
            _ => None,
        }
    }

    /// What a scalar, vector or matrix is made of.
    pub fn scalar(&self) -> Option<Scalar> {
        self.components().map(|(scalar, _)| scalar)
    }

    pub fn component_count(&self) -> Option<usize> {
        self.components().map(|(_, count)| count)
    }

    /// Whether it is an int, a uint or a vector of either.
    pub fn has_integers(&self) -> bool {
        self.scalar().is_some_and(Scalar::is_integer)
    }

    /// An array's element, or else the type itself.
    pub fn element(&self) -> &Self {
        match self {
            Self::Array(element, _) => element,
            other => other,
        }
    }

    /// Whether the two are the same, as far as they are known.
    pub fn matches(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Unknown, _) | (_, Self::Unknown) => true,
            (Self::Array(a, m), Self::Array(b, n)) => {
                a.matches(b) && (m == n || m.is_none() || n.is_none())
            }
            _ => self == other,
        }
    }
}
