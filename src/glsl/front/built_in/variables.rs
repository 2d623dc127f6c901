//! The built-in variables, constants and structs: chapter 7 of the specifications.

use std::sync::LazyLock;

use crate::glsl::Stage;
use crate::glsl::front::storage::Storage;

#[derive(Debug, PartialEq)]
pub(crate) struct BuiltIn {
    pub name: String,
    pub type_name: &'static str,
    pub is_array: bool,
    pub storage: Storage,
    /// The one stage that has it; `None` for both.
    pub stage: Option<Stage>,
    /// Core GLSL lacks it.
    pub is_legacy: bool,
    /// For a legacy constant its value, and for a legacy array its length, in GLSL 1.20.
    pub size: Option<&'static str>,
}

pub(crate) struct BuiltInStruct {
    pub name: &'static str,
    /// Each as a type and a name.
    fields: &'static str,
}

impl BuiltInStruct {
    pub fn fields(&self) -> impl Iterator<Item = (&'static str, &'static str)> {
        self.fields.split(", ").filter_map(|field| field.split_once(' '))
    }
}

pub(crate) const STRUCTS: [BuiltInStruct; 8] = [
    BuiltInStruct { name: "gl_DepthRangeParameters", fields: "float near, float far, float diff" },
    BuiltInStruct {
        name: "gl_PointParameters",
        fields: "float size, float sizeMin, float sizeMax, float fadeThresholdSize, \
            float distanceConstantAttenuation, float distanceLinearAttenuation, \
            float distanceQuadraticAttenuation",
    },
    BuiltInStruct {
        name: "gl_MaterialParameters",
        fields: "vec4 emission, vec4 ambient, vec4 diffuse, vec4 specular, float shininess",
    },
    BuiltInStruct {
        name: "gl_LightSourceParameters",
        fields: "vec4 ambient, vec4 diffuse, vec4 specular, vec4 position, vec4 halfVector, \
            vec3 spotDirection, float spotExponent, float spotCutoff, float spotCosCutoff, \
            float constantAttenuation, float linearAttenuation, float quadraticAttenuation",
    },
    BuiltInStruct { name: "gl_LightModelParameters", fields: "vec4 ambient" },
    BuiltInStruct { name: "gl_LightModelProducts", fields: "vec4 sceneColor" },
    BuiltInStruct { name: "gl_LightProducts", fields: "vec4 ambient, vec4 diffuse, vec4 specular" },
    BuiltInStruct {
        name: "gl_FogParameters",
        fields: "vec4 color, float density, float start, float end, float scale",
    },
];

/// Each row is a type, names without `gl_`, and perhaps `[length]` or `= value` for all of them.
type Rows = &'static [&'static str];

const VERTEX: Option<Stage> = Some(Stage::Vertex);
const FRAGMENT: Option<Stage> = Some(Stage::Fragment);

const LEGACY: [(Storage, Option<Stage>, Rows); 7] = [
    (
        Storage::Const,
        None,
        &[
            "int MaxLights MaxClipPlanes MaxTextureUnits MaxTextureCoords = 8",
            "int MaxVaryingFloats = gl_MaxVaryingComponents",
            "int MaxVaryingVectors = gl_MaxVaryingComponents / 4",
            "int MaxVertexUniformVectors = gl_MaxVertexUniformComponents / 4",
            "int MaxFragmentUniformVectors = gl_MaxFragmentUniformComponents / 4",
        ],
    ),
    (
        Storage::Uniform,
        None,
        &[
            "mat4 ModelViewMatrix ProjectionMatrix ModelViewProjectionMatrix",
            "mat4 ModelViewMatrixInverse ProjectionMatrixInverse ModelViewProjectionMatrixInverse",
            "mat4 ModelViewMatrixTranspose ProjectionMatrixTranspose",
            "mat4 ModelViewProjectionMatrixTranspose ModelViewMatrixInverseTranspose",
            "mat4 ProjectionMatrixInverseTranspose ModelViewProjectionMatrixInverseTranspose",
            "mat4 TextureMatrix TextureMatrixInverse [gl_MaxTextureCoords]",
            "mat4 TextureMatrixTranspose TextureMatrixInverseTranspose [gl_MaxTextureCoords]",
            "mat3 NormalMatrix",
            "float NormalScale",
            "vec4 ClipPlane [gl_MaxClipPlanes]",
            "vec4 TextureEnvColor [gl_MaxTextureUnits]",
            "vec4 EyePlaneS EyePlaneT EyePlaneR EyePlaneQ [gl_MaxTextureCoords]",
            "vec4 ObjectPlaneS ObjectPlaneT ObjectPlaneR ObjectPlaneQ [gl_MaxTextureCoords]",
            "gl_PointParameters Point",
            "gl_MaterialParameters FrontMaterial BackMaterial",
            "gl_LightSourceParameters LightSource [gl_MaxLights]",
            "gl_LightModelParameters LightModel",
            "gl_LightModelProducts FrontLightModelProduct BackLightModelProduct",
            "gl_LightProducts FrontLightProduct BackLightProduct [gl_MaxLights]",
            "gl_FogParameters Fog",
        ],
    ),
    (
        Storage::Input,
        VERTEX,
        &[
            "vec4 Vertex",
            "vec3 Normal",
            "vec4 Color SecondaryColor",
            "vec4 MultiTexCoord0 MultiTexCoord1 MultiTexCoord2 MultiTexCoord3",
            "vec4 MultiTexCoord4 MultiTexCoord5 MultiTexCoord6 MultiTexCoord7",
            "float FogCoord",
        ],
    ),
    (
        Storage::Output,
        VERTEX,
        &[
            "vec4 FrontColor BackColor FrontSecondaryColor BackSecondaryColor",
            "vec4 TexCoord [gl_MaxTextureCoords]",
            "float FogFragCoord",
        ],
    ),
    // Nothing reads it in core, so it is a plain variable there.
    (Storage::Plain, VERTEX, &["vec4 ClipVertex"]),
    (
        Storage::Input,
        FRAGMENT,
        &["vec4 Color SecondaryColor", "vec4 TexCoord [gl_MaxTextureCoords]", "float FogFragCoord"],
    ),
    (Storage::Output, FRAGMENT, &["vec4 FragColor", "vec4 FragData [gl_MaxDrawBuffers]"]),
];

const CORE: [(Storage, Option<Stage>, Rows); 6] = [
    (
        Storage::Const,
        None,
        &[
            "int MaxVertexAttribs MaxVertexUniformComponents MaxVertexTextureImageUnits",
            "int MaxCombinedTextureImageUnits MaxTextureImageUnits MaxFragmentUniformComponents",
            "int MaxClipDistances MaxVaryingComponents MaxVertexOutputComponents MaxDrawBuffers",
            "int MaxFragmentInputComponents MinProgramTexelOffset MaxProgramTexelOffset",
        ],
    ),
    (Storage::Uniform, None, &["gl_DepthRangeParameters DepthRange"]),
    (Storage::Input, VERTEX, &["int VertexID InstanceID InstanceIDARB"]),
    (
        Storage::Output,
        VERTEX,
        &["vec4 Position", "float PointSize", "float ClipDistance [gl_MaxClipDistances]"],
    ),
    (
        Storage::Input,
        FRAGMENT,
        &[
            "vec4 FragCoord",
            "bool FrontFacing",
            "vec2 PointCoord",
            "int PrimitiveID",
            "float ClipDistance [gl_MaxClipDistances]",
        ],
    ),
    (Storage::Output, FRAGMENT, &["float FragDepth FragDepthEXT"]),
];

static VARIABLES: LazyLock<Vec<BuiltIn>> = LazyLock::new(|| {
    let groups =
        LEGACY.iter().map(|group| (group, true)).chain(CORE.iter().map(|group| (group, false)));
    let mut all = Vec::new();
    for (&(storage, stage, rows), is_legacy) in groups {
        for row in rows {
            let (head, size) = match row.split_once(['[', '=']) {
                Some((head, size)) => (head, Some(size.trim_matches([' ', ']']))),
                None => (*row, None),
            };
            let mut words = head.split_whitespace();
            let (type_name, is_array) = (words.next().unwrap_or_default(), row.ends_with(']'));
            all.extend(words.map(|name| BuiltIn {
                name: format!("gl_{name}"),
                type_name,
                is_array,
                storage,
                stage,
                is_legacy,
                size,
            }));
        }
    }
    all
});

/// All of them, each after those that its declaration needs.
pub(crate) fn variables() -> &'static [BuiltIn] {
    &VARIABLES
}

pub(crate) fn variable(name: &str, stage: Stage) -> Option<&'static BuiltIn> {
    if !name.starts_with("gl_") {
        return None;
    }
    variables()
        .iter()
        .find(|known| known.name == name && known.stage.is_none_or(|only| only == stage))
}

pub(crate) fn built_in_struct(name: &str) -> Option<&'static BuiltInStruct> {
    STRUCTS.iter().find(|known| known.name == name)
}
