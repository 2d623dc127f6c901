//! What a shader's own attributes and uniforms can be for, and the names in common use for each.

mod assign;
mod stems;
#[cfg(test)]
mod tests;

pub(crate) use assign::{Input, assign};
use stems::stems;

use crate::base::error::nearest;
use crate::base::message;
use crate::base::names::words;

/// Something that the scene can feed to a shader's own input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Position,
    Normal,
    Uv,
    Color,
    Tangent,
    Bitangent,
    Model,
    View,
    Projection,
    ModelView,
    ViewProjection,
    ModelViewProjection,
    ViewInverse,
    ModelInverse,
    NormalMatrix,
    WorldNormalMatrix,
    EyePosition,
    LightPosition,
    LightPositionEye,
    LightDirection,
    LightDirectionEye,
    LightColor,
    LightAmbient,
    LightSpecular,
    MaterialAmbient,
    MaterialDiffuse,
    MaterialSpecular,
    Shininess,
    Time,
    Resolution,
    Identity,
    LightView,
    LightProjection,
    LightViewProjection,
    LightModelViewProjection,
    EyeToLight,
    SpotDirection,
    SpotDirectionEye,
    AmbientProduct,
    DiffuseProduct,
    SpecularProduct,
    MaterialEmission,
    SpotCutoff,
    SpotCutoffRadians,
    SpotCosCutoff,
    SpotExponent,
    ConstantAttenuation,
    LinearAttenuation,
    QuadraticAttenuation,
    LightCount,
    One,
    NormalMap,
    ShadowMap,
    White,
    /// Stops a wrong guess.
    None,
}

/// Which inputs a role can feed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum InputKind {
    Attribute,
    Matrix,
    Vector,
    Scalar,
    Sampler,
}

use InputKind::{Attribute, Matrix, Sampler, Scalar, Vector};

struct RoleRow {
    role: Role,
    /// Its name in `[bind]`.
    name: &'static str,
    kind: InputKind,
    /// What shaders call it, after [`stems()`] has trimmed the name. `[bind]` takes these names
    /// too, so none may move to another role.
    aliases: &'static str,
}

const fn row(role: Role, name: &'static str, kind: InputKind, aliases: &'static str) -> RoleRow {
    RoleRow { role, name, kind, aliases }
}

#[rustfmt::skip]
const ROLES: &[RoleRow] = &[
    row(Role::Position, "position", Attribute, "position pos posl posw vertex mcvertex vert vp xyz point coord coords coordinates coord3d coord2d posicao posisi"),
    row(Role::Normal, "normal", Attribute, "normal mcnormal norm nor nrm normals n vn normall"),
    row(Role::Uv, "uv", Attribute, "uv uvs st tex texcoord texcoords texturecoord texturecoords texturecoordinate texturecoordinates texture texuv tc vt texpos texposition"),
    row(Role::Color, "color", Attribute, "color colour col colors rgb rgba cor warna"),
    row(Role::Tangent, "tangent", Attribute, "tangent tan tang tangente"),
    row(Role::Bitangent, "bitangent", Attribute, "bitangent binormal bitan binorm bitangente"),
    row(Role::Model, "model", Matrix, "model m world w modelworld modeltoworld objecttoworld object modelo modeling"),
    row(Role::View, "view", Matrix, "view v camera lookat worldtoview worldtocamera viewing"),
    row(Role::Projection, "projection", Matrix, "projection p proj perspective persp projecao proyeksi cameratoclip"),
    row(Role::ModelView, "model_view", Matrix, "modelview mv vm viewmodel worldview wv modeltocamera"),
    row(Role::ViewProjection, "view_projection", Matrix, "viewprojection viewproj vp pv projectionview projview"),
    row(Role::ModelViewProjection, "model_view_projection", Matrix, "modelviewprojection modelviewproj mvp pvm pmv wvp worldviewprojection worldviewproj projectionmodelview projmodelview projectionviewmodel projviewmodel"),
    row(Role::ViewInverse, "view_inverse", Matrix, "viewinverse inverseview invview viewinv vinv"),
    row(Role::ModelInverse, "model_inverse", Matrix, "modelinverse inversemodel invmodel modelinv worldinverse minv"),
    row(Role::NormalMatrix, "normal_matrix", Matrix, "normal n norm normals modelviewinversetranspose modelviewit mvit"),
    row(Role::WorldNormalMatrix, "world_normal_matrix", Matrix, "worldnormal normalworld modelnormal worldinversetranspose modelinversetranspose inversetransposemodel modelit worldit 3x3invtransp"),
    row(Role::EyePosition, "eye_position", Vector, "eyeposition eyepos eye viewpos viewposition viewerpos viewerposition cameraposition camerapos campos camposition camera"),
    row(Role::LightPosition, "light_position", Vector, "lightposition lightpos light lightlocation lightloc pointlightposition pointlightinglocation lpos posluz"),
    row(Role::LightPositionEye, "light_position_eye", Vector, ""),
    row(Role::LightDirection, "light_direction", Vector, "lightdirection lightdir lightingdirection reverselightdirection ldir"),
    row(Role::LightDirectionEye, "light_direction_eye", Vector, ""),
    row(Role::LightColor, "light_color", Vector, "lightcolor lightcolour lightcol lightdiffuse diffuselight lightintensity lightdiffusecolor directionalcolor pointlightingcolor ld lightld"),
    row(Role::LightAmbient, "light_ambient", Vector, "lightambient ambientlight ambientlightcolor lightambientcolor la lightla"),
    row(Role::LightSpecular, "light_specular", Vector, "lightspecular specularlight lightspecularcolor ls lightls"),
    row(Role::MaterialAmbient, "material_ambient", Vector, "materialambient ambientcolor ka materialka"),
    row(Role::MaterialDiffuse, "material_diffuse", Vector, "materialdiffuse diffusecolor objectcolor objectcolour materialcolor surfacecolor basecolor kd materialkd"),
    row(Role::MaterialSpecular, "material_specular", Vector, "materialspecular specularcolor ks materialks"),
    row(Role::Shininess, "shininess", Scalar, "shininess materialshininess specularpower"),
    row(Role::Time, "time", Scalar, "time globaltime elapsedtime elapsed seconds tempo waktu"),
    row(Role::Resolution, "resolution", Vector, "resolution screensize viewportsize windowsize screenresolution"),
    row(Role::Identity, "identity", Matrix, ""),
    row(Role::LightView, "light_view", Matrix, ""),
    row(Role::LightProjection, "light_projection", Matrix, ""),
    row(Role::LightViewProjection, "light_view_projection", Matrix, ""),
    row(Role::LightModelViewProjection, "light_model_view_projection", Matrix, ""),
    row(Role::EyeToLight, "eye_to_light", Matrix, ""),
    row(Role::SpotDirection, "spot_direction", Vector, ""),
    row(Role::SpotDirectionEye, "spot_direction_eye", Vector, ""),
    row(Role::AmbientProduct, "ambient_product", Vector, ""),
    row(Role::DiffuseProduct, "diffuse_product", Vector, ""),
    row(Role::SpecularProduct, "specular_product", Vector, ""),
    row(Role::MaterialEmission, "material_emission", Vector, ""),
    row(Role::SpotCutoff, "spot_cutoff", Scalar, ""),
    row(Role::SpotCutoffRadians, "spot_cutoff_radians", Scalar, ""),
    row(Role::SpotCosCutoff, "spot_cos_cutoff", Scalar, ""),
    row(Role::SpotExponent, "spot_exponent", Scalar, ""),
    row(Role::ConstantAttenuation, "constant_attenuation", Scalar, ""),
    row(Role::LinearAttenuation, "linear_attenuation", Scalar, ""),
    row(Role::QuadraticAttenuation, "quadratic_attenuation", Scalar, ""),
    row(Role::LightCount, "light_count", Scalar, ""),
    row(Role::One, "one", Attribute, ""),
    row(Role::NormalMap, "normal_map", Sampler, ""),
    row(Role::ShadowMap, "shadow_map", Sampler, ""),
    row(Role::White, "white", Sampler, ""),
    row(Role::None, "none", Scalar, ""),
];

impl Role {
    fn row(self) -> &'static RoleRow {
        ROLES.iter().find(|row| row.role == self).expect("every role has a row")
    }

    pub fn name(self) -> &'static str {
        self.row().name
    }

    /// Whether this role can feed an input of that kind.
    pub fn suits(self, kind: InputKind) -> bool {
        // These two roles suit another kind of input too.
        let is_second_kind =
            matches!((self, kind), (Self::Color, Vector) | (Self::Identity, Attribute));
        self == Self::None || self.row().kind == kind || is_second_kind
    }

    pub fn all() -> impl Iterator<Item = Self> {
        ROLES.iter().map(|row| row.role)
    }

    /// Whether each of the scene's lights has its own value for it.
    pub fn is_of_light(self) -> bool {
        let RoleRow { name, kind, .. } = *self.row();
        let parts = ["light_", "spot_", "_product", "_attenuation"];
        kind != Matrix && parts.iter().any(|part| name.contains(part))
    }

    /// Whether one of the words of a [`Binding`](super::Binding) means something after it.
    pub fn takes(self, word: &str) -> bool {
        let RoleRow { name, kind, .. } = *self.row();
        match word {
            "reversed" => name.contains("direction"),
            "transposed" => kind == Matrix && self != Self::Identity,
            "biased" => kind == Matrix && name.contains("light"),
            "inner" => name.contains("cutoff"),
            "bytes" => {
                ["color", "ambient", "diffuse", "specular"].iter().any(|color| name.contains(color))
            }
            _ => false,
        }
    }

    /// Takes a role's own name, or any name that it would be guessed from.
    pub fn named(name: &str) -> Result<Self, String> {
        let exact = ROLES.iter().find(|row| words(row.name).concat() == words(name).concat());
        let guessed =
            || [Attribute, Matrix, Vector, Scalar].into_iter().find_map(|kind| by_name(name, kind));
        exact.map(|row| row.role).or_else(guessed).ok_or_else(|| {
            let nearest = nearest(name, ROLES.iter().map(|row| row.name)).unwrap_or_default();
            message::text(message::UnknownRole { name, nearest })
        })
    }
}

/// The role that this name alone suggests, for an input of this kind.
pub(crate) fn by_name(name: &str, kind: InputKind) -> Option<Role> {
    stems(name).iter().find_map(|stem| {
        let goes_by = |names: &str| names.split_whitespace().any(|name| name == stem);
        ROLES.iter().find(|row| row.kind == kind && goes_by(row.aliases)).map(|row| row.role)
    })
}
