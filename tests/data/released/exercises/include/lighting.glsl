// The state that glLight, glMaterial and glLightModel used to set, with every field of GLSL 1.20.
// Core GLSL reserves the prefix gl_, so each name has ff_ (fixed function) in its place.

const int ff_MaxLights = 8;

struct ff_LightSourceParameters {
    vec4 ambient;
    vec4 diffuse;
    vec4 specular;
    vec4 position;       // in eye space; w = 0 makes it the direction towards a distant light
    vec4 halfVector;     // derived: halfway between that direction and (0, 0, 1)
    vec3 spotDirection;  // in eye space, of any length
    float spotExponent;
    float spotCutoff;    // degrees: 0 to 90, or 180 for a light that is no spot
    float spotCosCutoff; // derived: cos(spotCutoff)
    float constantAttenuation;
    float linearAttenuation;
    float quadraticAttenuation;
};
uniform ff_LightSourceParameters ff_LightSource[ff_MaxLights];

// Lights 0 to ff_LightCount - 1 are enabled. Legacy shaders had no way to ask.
uniform int ff_LightCount;

struct ff_MaterialParameters {
    vec4 emission;
    vec4 ambient;
    vec4 diffuse;
    vec4 specular;
    float shininess;
};
uniform ff_MaterialParameters ff_FrontMaterial;
uniform ff_MaterialParameters ff_BackMaterial;

struct ff_LightModelParameters {
    vec4 ambient;        // light that comes from no lamp
};
uniform ff_LightModelParameters ff_LightModel;
