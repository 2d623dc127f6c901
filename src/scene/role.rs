//! What a shader's own attributes and uniforms can be for, and the names in common use for each.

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

/// Each role's name in `[bind]`, its kind, and the names it goes by once [`stems`] has trimmed them.
/// `[bind]` takes those names too, so none may move to another role.
#[rustfmt::skip]
const ROLES: &[(Role, &str, InputKind, &str)] = &[
    (Role::Position, "position", Attribute, "position pos posl posw vertex mcvertex vert vp xyz point coord coords coordinates coord3d coord2d posicao posisi"),
    (Role::Normal, "normal", Attribute, "normal mcnormal norm nor nrm normals n vn normall"),
    (Role::Uv, "uv", Attribute, "uv uvs st tex texcoord texcoords texturecoord texturecoords texturecoordinate texturecoordinates texture texuv tc vt texpos texposition"),
    (Role::Color, "color", Attribute, "color colour col colors rgb rgba cor warna"),
    (Role::Tangent, "tangent", Attribute, "tangent tan tang tangente"),
    (Role::Bitangent, "bitangent", Attribute, "bitangent binormal bitan binorm bitangente"),
    (Role::Model, "model", Matrix, "model m world w modelworld modeltoworld objecttoworld object modelo modeling"),
    (Role::View, "view", Matrix, "view v camera lookat worldtoview worldtocamera viewing"),
    (Role::Projection, "projection", Matrix, "projection p proj perspective persp projecao proyeksi cameratoclip"),
    (Role::ModelView, "model_view", Matrix, "modelview mv vm viewmodel worldview wv modeltocamera"),
    (Role::ViewProjection, "view_projection", Matrix, "viewprojection viewproj vp pv projectionview projview"),
    (Role::ModelViewProjection, "model_view_projection", Matrix, "modelviewprojection modelviewproj mvp pvm pmv wvp worldviewprojection worldviewproj projectionmodelview projmodelview projectionviewmodel projviewmodel"),
    (Role::ViewInverse, "view_inverse", Matrix, "viewinverse inverseview invview viewinv vinv"),
    (Role::ModelInverse, "model_inverse", Matrix, "modelinverse inversemodel invmodel modelinv worldinverse minv"),
    (Role::NormalMatrix, "normal_matrix", Matrix, "normal n norm normals modelviewinversetranspose modelviewit mvit"),
    (Role::WorldNormalMatrix, "world_normal_matrix", Matrix, "worldnormal normalworld modelnormal worldinversetranspose modelinversetranspose inversetransposemodel modelit worldit 3x3invtransp"),
    (Role::EyePosition, "eye_position", Vector, "eyeposition eyepos eye viewpos viewposition viewerpos viewerposition cameraposition camerapos campos camposition camera"),
    (Role::LightPosition, "light_position", Vector, "lightposition lightpos light lightlocation lightloc pointlightposition pointlightinglocation lpos posluz"),
    (Role::LightPositionEye, "light_position_eye", Vector, ""),
    (Role::LightDirection, "light_direction", Vector, "lightdirection lightdir lightingdirection reverselightdirection ldir"),
    (Role::LightDirectionEye, "light_direction_eye", Vector, ""),
    (Role::LightColor, "light_color", Vector, "lightcolor lightcolour lightcol lightdiffuse diffuselight lightintensity lightdiffusecolor directionalcolor pointlightingcolor ld lightld"),
    (Role::LightAmbient, "light_ambient", Vector, "lightambient ambientlight ambientlightcolor lightambientcolor la lightla"),
    (Role::LightSpecular, "light_specular", Vector, "lightspecular specularlight lightspecularcolor ls lightls"),
    (Role::MaterialAmbient, "material_ambient", Vector, "materialambient ambientcolor ka materialka"),
    (Role::MaterialDiffuse, "material_diffuse", Vector, "materialdiffuse diffusecolor objectcolor objectcolour materialcolor surfacecolor basecolor kd materialkd"),
    (Role::MaterialSpecular, "material_specular", Vector, "materialspecular specularcolor ks materialks"),
    (Role::Shininess, "shininess", Scalar, "shininess materialshininess specularpower"),
    (Role::Time, "time", Scalar, "time globaltime elapsedtime elapsed seconds tempo waktu"),
    (Role::Resolution, "resolution", Vector, "resolution screensize viewportsize windowsize screenresolution"),
    (Role::Identity, "identity", Matrix, ""),
    (Role::LightView, "light_view", Matrix, ""),
    (Role::LightProjection, "light_projection", Matrix, ""),
    (Role::LightViewProjection, "light_view_projection", Matrix, ""),
    (Role::LightModelViewProjection, "light_model_view_projection", Matrix, ""),
    (Role::EyeToLight, "eye_to_light", Matrix, ""),
    (Role::SpotDirection, "spot_direction", Vector, ""),
    (Role::SpotDirectionEye, "spot_direction_eye", Vector, ""),
    (Role::AmbientProduct, "ambient_product", Vector, ""),
    (Role::DiffuseProduct, "diffuse_product", Vector, ""),
    (Role::SpecularProduct, "specular_product", Vector, ""),
    (Role::MaterialEmission, "material_emission", Vector, ""),
    (Role::SpotCutoff, "spot_cutoff", Scalar, ""),
    (Role::SpotCutoffRadians, "spot_cutoff_radians", Scalar, ""),
    (Role::SpotCosCutoff, "spot_cos_cutoff", Scalar, ""),
    (Role::SpotExponent, "spot_exponent", Scalar, ""),
    (Role::ConstantAttenuation, "constant_attenuation", Scalar, ""),
    (Role::LinearAttenuation, "linear_attenuation", Scalar, ""),
    (Role::QuadraticAttenuation, "quadratic_attenuation", Scalar, ""),
    (Role::LightCount, "light_count", Scalar, ""),
    (Role::One, "one", Attribute, ""),
    (Role::NormalMap, "normal_map", Sampler, ""),
    (Role::ShadowMap, "shadow_map", Sampler, ""),
    (Role::White, "white", Sampler, ""),
    (Role::None, "none", Scalar, ""),
];

/// Words that say how an input is passed, or its type, and nothing about what it is.
const AFFIXES: &str = "a u v i g m in my s attr attrib attribute uniform vertex vert vtx mc \
                       matrix mat mat3 mat4 mtx matriz transform transformation 0 os";

impl Role {
    fn row(self) -> (&'static str, InputKind) {
        let row = ROLES.iter().find(|row| row.0 == self);
        row.map_or(("none", Scalar), |row| (row.1, row.2))
    }

    pub fn name(self) -> &'static str {
        self.row().0
    }

    /// Whether this role can feed an input of that kind.
    pub fn suits(self, kind: InputKind) -> bool {
        let is_borrowed =
            matches!((self, kind), (Self::Color, Vector) | (Self::Identity, Attribute));
        self == Self::None || self.row().1 == kind || is_borrowed
    }

    pub fn all() -> impl Iterator<Item = Self> {
        ROLES.iter().map(|row| row.0)
    }

    /// Whether each of the scene's lights has its own value for it.
    pub fn is_of_light(self) -> bool {
        let (name, kind) = self.row();
        let parts = ["light_", "spot_", "_product", "_attenuation"];
        kind != Matrix && parts.iter().any(|part| name.contains(part))
    }

    /// Whether one of the words of a [`Binding`](super::Binding) means something after it.
    pub fn takes(self, word: &str) -> bool {
        let (name, kind) = self.row();
        match word {
            "reversed" => name.contains("direction"),
            "transposed" => kind == Matrix && self != Self::Identity,
            "biased" => kind == Matrix && name.contains("light"),
            "inner" => name.contains("cutoff"),
            _ => ["color", "ambient", "diffuse", "specular"].iter().any(|it| name.contains(it)),
        }
    }

    /// Takes a role's own name, or any name that it would be guessed from.
    pub fn named(name: &str) -> Result<Self, String> {
        let exact = ROLES.iter().find(|row| words(row.1).concat() == words(name).concat());
        let guessed =
            || [Attribute, Matrix, Vector, Scalar].into_iter().find_map(|kind| by_name(name, kind));
        exact.map(|row| row.0).or_else(guessed).ok_or_else(|| {
            let nearest = nearest(name, ROLES.iter().map(|row| row.1)).unwrap_or_default();
            message::text(message::UnknownRole { name, nearest })
        })
    }
}

/// The name without its affixes, in every way that they can be taken off, longest first.
fn stems(name: &str) -> Vec<String> {
    let words = words(name);
    let is_affix = |word: &&String| AFFIXES.split(' ').any(|affix| affix == *word);
    let leading = words.iter().take_while(is_affix).count();
    let trailing = words.iter().rev().take_while(is_affix).count();
    let mut stems = Vec::new();
    for start in 0..=leading {
        for end in (words.len() - trailing..=words.len()).rev().filter(|&end| end > start) {
            let stem = words[start..end].concat();
            // `Pmatrix` and `vertexnormal` hide their affixes inside one word.
            stems.extend(
                stem.strip_suffix("matrix").or(stem.strip_prefix("vertex")).map(str::to_owned),
            );
            stems.push(stem);
        }
    }
    stems
}

/// The space that a name such as `lightPos_worldspace` spells out, and the name without it.
fn without_space(name: &str) -> (String, Option<Space>) {
    let spaces = [
        ("world wc ws", Space::World),
        ("eye view camera cam ec es vs", Space::Eye),
        ("model object local", Space::World),
    ];
    let mut words = words(name);
    words.retain(|word| word != "space");
    for (names, space) in spaces {
        let names_space =
            |word: &String| names.split(' ').any(|name| name == word.trim_end_matches("space"));
        if let Some(index) = words.iter().rposition(names_space) {
            words.remove(index);
            return (words.join("_"), Some(space));
        }
    }
    (words.join("_"), None)
}

#[derive(Clone, Copy, PartialEq)]
enum Space {
    World,
    Eye,
}

pub(crate) fn by_name(name: &str, kind: InputKind) -> Option<Role> {
    stems(name).iter().find_map(|stem| {
        let goes_by = |names: &str| names.split_whitespace().any(|name| name == stem);
        ROLES.iter().find(|row| row.2 == kind && goes_by(row.3)).map(|row| row.0)
    })
}

/// One of a shader's own inputs.
pub(crate) struct Input<'a> {
    pub name: &'a str,
    pub kind: InputKind,
    /// The role from `[bind]`, which is kept as it is.
    pub bound: Option<Role>,
}

/// A role for each input, or `None`. The inputs are judged together, since what `world` or
/// `normalMatrix` means depends on its company. `built_in_matrices` says whether the program
/// also reads the emulated matrices.
pub(crate) fn assign(inputs: &[Input], built_in_matrices: bool) -> Vec<Option<Role>> {
    let guess = |input: &Input| match by_name(input.name, input.kind) {
        None if input.kind != Matrix => {
            let (rest, space) = without_space(input.name);
            (by_name(&rest, input.kind), space)
        }
        role => (role, None),
    };
    let (mut roles, spaces): (Vec<Option<Role>>, Vec<Option<Space>>) = inputs
        .iter()
        .map(|input| input.bound.map_or_else(|| guess(input), |role| (Some(role), None)))
        .unzip();
    let guessed = |index: &usize| inputs[*index].bound.is_none();
    if !built_in_matrices {
        complete_the_chain(inputs, &mut roles);
    }

    let has = |role| roles.contains(&Some(role));
    let in_world = has(Role::EyePosition) || (has(Role::Model) && !has(Role::ModelView));
    let normals_in_world = has(Role::Model) && !has(Role::ModelView);
    let has_normal_matrix = has(Role::NormalMatrix) || has(Role::WorldNormalMatrix);
    for index in (0..inputs.len()).filter(guessed) {
        let in_eye = spaces[index].map_or(!in_world, |space| space == Space::Eye);
        roles[index] = roles[index].map(|role| match role {
            Role::LightPosition if in_eye => Role::LightPositionEye,
            Role::LightDirection if in_eye => Role::LightDirectionEye,
            Role::NormalMatrix if normals_in_world => Role::WorldNormalMatrix,
            // Old notes often call the normal matrix "the inverse model matrix".
            Role::ModelInverse if !has_normal_matrix => Role::WorldNormalMatrix,
            other => other,
        });
    }
    roles
}

/// Widens the guesses until the matrices together take a vertex all the way to clip space.
fn complete_the_chain(inputs: &[Input], roles: &mut [Option<Role>]) {
    use Role::{Model, ModelView, ModelViewProjection, Projection, View, ViewProjection};
    let guessed = |roles: &[Option<Role>], role: Option<Role>| -> Vec<usize> {
        let free = |&index: &usize| inputs[index].kind == Matrix && inputs[index].bound.is_none();
        (0..inputs.len()).filter(free).filter(|&index| roles[index] == role).collect()
    };
    let has =
        |roles: &[Option<Role>], any: &[Role]| any.iter().any(|&role| roles.contains(&Some(role)));

    if !has(roles, &[Projection, ViewProjection, ModelViewProjection]) {
        let models = guessed(roles, Some(Model));
        // Beside a `model`, a `worldMatrix` is the one that takes the world to the screen.
        let world = models
            .iter()
            .find(|&&i| models.len() > 1 && inputs[i].name.to_lowercase().contains("world"));
        let candidates = [None, Some(View), Some(ModelView), Some(Model)];
        let other = candidates.into_iter().find_map(|role| guessed(roles, role).first().copied());
        if let Some(index) = world.copied().or(other) {
            roles[index] = None;
            let placed = has(roles, &[Model]);
            roles[index] = Some(if placed { ViewProjection } else { ModelViewProjection });
        }
    } else if has(roles, &[Projection])
        && !has(roles, &[View, ModelView, ViewProjection, ModelViewProjection])
    {
        let other =
            [Some(Model), None].into_iter().find_map(|role| guessed(roles, role).first().copied());
        other.into_iter().for_each(|index| roles[index] = Some(ModelView));
    } else if !has(roles, &[Model, ModelView, ModelViewProjection]) {
        match guessed(roles, None).first() {
            Some(&index) => roles[index] = Some(Model),
            None => {
                for (narrow, wide) in [(View, ModelView), (ViewProjection, ModelViewProjection)] {
                    guessed(roles, Some(narrow))
                        .into_iter()
                        .for_each(|index| roles[index] = Some(wide));
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each input is `name=role`, where `-` is no role.
    fn check(groups: &[(InputKind, &str)]) {
        let pairs = |&(kind, list): &(InputKind, &'_ str)| -> Vec<(InputKind, String, String)> {
            let pairs = list.split_whitespace().map(|pair| pair.split_once('=').unwrap());
            pairs.map(|(name, role)| (kind, name.to_owned(), role.to_owned())).collect()
        };
        let expected: Vec<_> = groups.iter().flat_map(pairs).collect();
        let inputs: Vec<Input> = expected
            .iter()
            .map(|(kind, name, _)| Input { name, kind: *kind, bound: None })
            .collect();
        for ((_, name, role), found) in expected.iter().zip(assign(&inputs, false)) {
            assert_eq!(found.map_or("-", Role::name), role, "{name}");
        }
    }

    #[test]
    fn attributes_are_known_under_their_usual_prefixes() {
        check(&[(
            Attribute,
            "aVertexPosition=position a_posL=position a_posl=position vPosition=position in_Vertex=position \
             vertexPosition_modelspace=position aPos=position MCvertex=position a_norm=normal vNormal=normal \
             vertexNormal_modelspace=normal vertexUV=uv aTextureCoord=uv a_texcoord0=uv inColor=color \
             vTangent=tangent aBitangent=bitangent boneWeights=-",
        )]);
    }

    #[test]
    fn an_eye_space_program_gets_eye_space_values() {
        check(&[
            (Matrix, "uMVMatrix=model_view uPMatrix=projection uNMatrix=normal_matrix"),
            (Vector, "uLightPosition=light_position_eye lightPosWorld=light_position tint=-"),
            (Scalar, "u_time=time iTime=time gloss=-"),
        ]);
    }

    #[test]
    fn a_world_space_program_gets_world_space_values() {
        check(&[
            (
                Matrix,
                "Pmatrix=projection Vmatrix=view Mmatrix=model normalMatrix=world_normal_matrix",
            ),
            (Vector, "lightPos=light_position viewPos=eye_position light.position=light_position"),
        ]);
        check(&[
            (Matrix, "MVP=model_view_projection V=view M=model MV=model_view"),
            (
                Vector,
                "LightPosition_worldspace=light_position CameraPosition_worldspace=eye_position",
            ),
        ]);
    }

    #[test]
    fn the_matrices_always_reach_clip_space() {
        check(&[(
            Matrix,
            "u_worldMatrix=view_projection u_model=model u_invModel=world_normal_matrix",
        )]);
        check(&[(Matrix, "u_matrix=model_view_projection")]);
        check(&[(Matrix, "projection=projection model=model_view")]);
        check(&[(Matrix, "projection=projection view=model_view")]);
        check(&[(Matrix, "camera=view_projection model=model")]);
    }

    #[test]
    fn every_role_is_known_by_its_own_name() {
        for &(role, name, ..) in ROLES {
            assert_eq!(Role::named(name), Ok(role));
        }
        // A role's own name must not hide another role that the same word has stood for.
        for &(role, name, _, _) in ROLES.iter().skip_while(|row| row.0 != Role::Identity) {
            let others = [Attribute, Matrix, Vector, Scalar].map(|kind| by_name(name, kind));
            assert_eq!(others, [None; 4], "{role:?}");
        }
        assert_eq!(Role::named("mvp"), Ok(Role::ModelViewProjection));
        assert!(Role::named("projektion").unwrap_err().contains("`projection`"));
    }
}
