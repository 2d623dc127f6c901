//! The `ff_` names as types. A name is parsed once, when its program is linked.

use std::collections::HashSet;
use std::sync::LazyLock;

use crate::scene::MAX_LIGHTS;
use crate::scene::role::Role;

/// One value of the emulated state: a uniform, or one field of a uniform struct.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Variable {
    Matrix(Matrix, MatrixForm),
    NormalMatrix,
    NormalScale,
    LightSource(LightField),
    LightCount,
    LightModelAmbient,
    TwoSide,
    Material(Side, MaterialField),
    LightProduct(Side, Term),
    SceneColor(Side),
    Fog(FogField),
    Point(PointField),
    CurrentColor,
    Textured,
    EyePlane(Coordinate),
    ObjectPlane(Coordinate),
    ClipPlane,
    TextureEnvColor,
}

/// Declares an enum, and `ALL`: each variant with its spelling in GLSL.
macro_rules! spelled_enum {
    ($name:ident { $($variant:ident = $spelling:literal),+ }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub(crate) enum $name { $($variant),+ }

        impl $name {
            const ALL: &[(Self, &str)] = &[$((Self::$variant, $spelling)),+];
        }
    };
}

spelled_enum! { Matrix {
    ModelView = "ModelView", Projection = "Projection",
    ModelViewProjection = "ModelViewProjection", Texture = "Texture"
} }
spelled_enum! { MatrixForm {
    Plain = "", Inverse = "Inverse", Transpose = "Transpose", InverseTranspose = "InverseTranspose"
} }
spelled_enum! { Side { Front = "Front", Back = "Back" } }
spelled_enum! { Term { Ambient = "ambient", Diffuse = "diffuse", Specular = "specular" } }
spelled_enum! { Coordinate { S = "S", T = "T", R = "R", Q = "Q" } }
spelled_enum! { LightField {
    Ambient = "ambient", Diffuse = "diffuse", Specular = "specular", Position = "position",
    HalfVector = "halfVector", SpotDirection = "spotDirection", SpotExponent = "spotExponent",
    SpotCutoff = "spotCutoff", SpotCosCutoff = "spotCosCutoff",
    ConstantAttenuation = "constantAttenuation", LinearAttenuation = "linearAttenuation",
    QuadraticAttenuation = "quadraticAttenuation"
} }
spelled_enum! { MaterialField {
    Emission = "emission", Ambient = "ambient", Diffuse = "diffuse", Specular = "specular",
    Shininess = "shininess"
} }
spelled_enum! { FogField {
    Color = "color", Density = "density", Start = "start", End = "end", Scale = "scale"
} }
spelled_enum! { PointField {
    Size = "size", SizeMin = "sizeMin", SizeMax = "sizeMax",
    FadeThresholdSize = "fadeThresholdSize", ConstantAttenuation = "distanceConstantAttenuation",
    LinearAttenuation = "distanceLinearAttenuation",
    QuadraticAttenuation = "distanceQuadraticAttenuation"
} }

/// How GLSL writes a variable.
struct Spelling {
    variable: Variable,
    /// Without `ff_`.
    uniform: String,
    /// Empty if the uniform is not a struct.
    field: &'static str,
}

static SPELLINGS: LazyLock<Vec<Spelling>> = LazyLock::new(|| {
    let mut all = Vec::new();
    let mut add = |variable, uniform: &str, field| {
        all.push(Spelling { variable, uniform: uniform.to_owned(), field })
    };
    add(Variable::NormalMatrix, "NormalMatrix", "");
    add(Variable::NormalScale, "NormalScale", "");
    add(Variable::LightCount, "LightCount", "");
    add(Variable::LightModelAmbient, "LightModel", "ambient");
    add(Variable::TwoSide, "TwoSide", "");
    add(Variable::CurrentColor, "CurrentColor", "");
    add(Variable::Textured, "Textured", "");
    add(Variable::ClipPlane, "ClipPlane", "");
    add(Variable::TextureEnvColor, "TextureEnvColor", "");
    for &(matrix, stem) in Matrix::ALL {
        for &(form, suffix) in MatrixForm::ALL {
            add(Variable::Matrix(matrix, form), &format!("{stem}Matrix{suffix}"), "");
        }
    }
    for &(side, prefix) in Side::ALL {
        add(Variable::SceneColor(side), &format!("{prefix}LightModelProduct"), "sceneColor");
        for &(field, name) in MaterialField::ALL {
            add(Variable::Material(side, field), &format!("{prefix}Material"), name);
        }
        for &(term, name) in Term::ALL {
            add(Variable::LightProduct(side, term), &format!("{prefix}LightProduct"), name);
        }
    }
    for &(coordinate, letter) in Coordinate::ALL {
        add(Variable::EyePlane(coordinate), &format!("EyePlane{letter}"), "");
        add(Variable::ObjectPlane(coordinate), &format!("ObjectPlane{letter}"), "");
    }
    for &(field, name) in LightField::ALL {
        add(Variable::LightSource(field), "LightSource", name);
    }
    for &(field, name) in FogField::ALL {
        add(Variable::Fog(field), "Fog", name);
    }
    for &(field, name) in PointField::ALL {
        add(Variable::Point(field), "Point", name);
    }
    all
});

impl Variable {
    /// The variable of a uniform's name without `ff_`, and a field's name, which may be empty.
    pub fn named(uniform: &str, field: &str) -> Option<Self> {
        SPELLINGS
            .iter()
            .find(|known| known.uniform == uniform && known.field == field)
            .map(|known| known.variable)
    }

    /// The variables that `CorePair::reads` names. A struct that is read whole gives every field.
    pub fn all_in<'a>(reads: impl IntoIterator<Item = &'a String>) -> HashSet<Self> {
        let named = |read: &'a String| {
            let read = read.strip_prefix("ff_").unwrap_or(read);
            let (uniform, field) = read.split_once('.').unwrap_or((read, ""));
            let is_read = move |known: &&Spelling| {
                known.uniform == uniform && (field.is_empty() || known.field == field)
            };
            SPELLINGS.iter().filter(is_read).map(|known| known.variable)
        };
        reads.into_iter().flat_map(named).collect()
    }

    /// The reverse of [`Self::named`].
    pub fn spelling(self) -> (&'static str, &'static str) {
        let known = SPELLINGS.iter().find(|known| known.variable == self);
        known
            .map(|known| (known.uniform.as_str(), known.field))
            .expect("every variable has a spelling")
    }

    /// Whether its uniform is an array with an element for each light.
    pub fn is_per_light(self) -> bool {
        matches!(self, Self::LightSource(_) | Self::LightProduct(..))
    }

    /// Whether it is the projection matrix, or is made from it.
    pub fn has_projection(self) -> bool {
        matches!(self, Self::Matrix(Matrix::Projection | Matrix::ModelViewProjection, _))
    }
}

/// An emulated uniform, such as `ff_LightSource[2].diffuse`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Name {
    pub variable: Variable,
    /// The number in brackets, or 0.
    pub index: usize,
}

impl Name {
    /// `None` unless the emulation has a value for `name`.
    pub fn parse(name: &str) -> Option<Self> {
        let name = name.strip_prefix("ff_")?;
        let (element, field) = name.split_once('.').unwrap_or((name, ""));
        let (uniform, index) = element.split_once('[').unwrap_or((element, "0]"));
        let index = index.strip_suffix(']')?.parse().ok().filter(|&index| index < MAX_LIGHTS)?;
        Some(Self { variable: Variable::named(uniform, field)?, index })
    }

    /// Whether the value can differ from one object to the next.
    pub fn is_per_object(&self) -> bool {
        use Variable::{Fog, LightCount, LightModelAmbient, LightSource};
        !matches!(self.variable, LightSource(_) | LightModelAmbient | LightCount | Fog(_))
    }
}

/// An emulated vertex attribute.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Attribute {
    Vertex,
    Normal,
    Color,
    SecondaryColor,
    FogCoord,
    MultiTexCoord,
}

impl Attribute {
    /// What feeds it. With [`Role::None`] it keeps OpenGL's initial value, (0, 0, 0, 1).
    pub fn role(self) -> Role {
        match self {
            Self::Vertex => Role::Position,
            Self::Normal => Role::Normal,
            Self::Color => Role::Color,
            Self::MultiTexCoord => Role::Uv,
            Self::SecondaryColor | Self::FogCoord => Role::None,
        }
    }

    pub fn parse(name: &str) -> Option<Self> {
        match name.strip_prefix("ff_")? {
            "Vertex" => Some(Self::Vertex),
            "Normal" => Some(Self::Normal),
            "Color" => Some(Self::Color),
            "SecondaryColor" => Some(Self::SecondaryColor),
            "FogCoord" => Some(Self::FogCoord),
            other => other.starts_with("MultiTexCoord").then_some(Self::MultiTexCoord),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::glsl::front::built_in;
    use crate::glsl::front::symbols::Storage;

    #[test]
    fn every_legacy_uniform_of_the_specification_parses_and_keeps_its_spelling() {
        let variables = built_in::variables().iter();
        for known in variables.filter(|one| one.is_legacy && one.storage == Storage::Uniform) {
            let fields: Vec<&str> = built_in::built_in_struct(known.type_name)
                .map_or(vec![""], |owner| owner.fields().map(|(_, name)| name).collect());
            let (uniform, index) =
                (&known.name["gl_".len()..], if known.is_array { "[7]" } else { "" });
            for &field in &fields {
                let text = format!("ff_{uniform}{index}.{field}");
                let name = Name::parse(text.trim_end_matches('.')).expect(&text);
                assert_eq!(name.variable.spelling(), (uniform, field));
                assert_eq!(name.index, if known.is_array { 7 } else { 0 });
            }
            assert_eq!(Variable::all_in([&format!("ff_{uniform}")]).len(), fields.len());
        }
        for other in ["ff_Fog", "ff_Fog.size", "ff_LightSource[8].diffuse", "NormalMatrix"] {
            assert_eq!(Name::parse(other), None, "{other}");
        }
    }
}
