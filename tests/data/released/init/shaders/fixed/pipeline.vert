#version 330 core
// What legacy OpenGL did to a vertex when there was no vertex shader: section 2.14 of the
// OpenGL 2.1 specification. It stands in when `lentera view` is given none.

// Lentera fills these in from the scene, and the compiler drops all that is switched off.
#define LIGHTING 1           // glEnable(GL_LIGHTING)
#define ENABLED_LIGHTS 1     // bit i: glEnable(GL_LIGHTi)
#define POSITIONAL_LIGHTS 0  // bit i: its position has a w other than 0
#define FADING_LIGHTS 0      // bit i: it is positional, with an attenuation other than (1, 0, 0)
#define SPOT_LIGHTS 0        // bit i: its cutoff is not 180
#define GLOSSY 0             // some material's shininess is not 0
#define LOCAL_VIEWER 0       // GL_LIGHT_MODEL_LOCAL_VIEWER
#define TWO_SIDE 0           // GL_LIGHT_MODEL_TWO_SIDE
#define SEPARATE_SPECULAR 0  // GL_LIGHT_MODEL_COLOR_CONTROL
#define TEX_COORDS 1         // how many the fragment stage reads

#include "../include/transform.glsl"
#include "../include/lighting.glsl"
#include "../include/products.glsl"

out vec4 ff_FrontColor, ff_FrontSecondaryColor;
out vec4 ff_BackColor, ff_BackSecondaryColor;
out vec4 ff_TexCoord[TEX_COORDS];
out float ff_FogFragCoord;

// The light that one side of the surface has gathered so far.
struct Side {
    vec3 color;
    vec3 highlight;
};

bool isAmong(int lights, int i)
{
    return (lights & (1 << i)) != 0;
}

void gather(inout Side side, ff_LightProducts product, float shininess,
            float strength, float NdotL, float NdotH)
{
    side.color += strength * (product.ambient.rgb + product.diffuse.rgb * max(NdotL, 0.0));
    // OpenGL takes 0^0 to be 1, where GLSL's pow(0, 0) is undefined.
    float gloss = GLOSSY == 0 || shininess == 0.0 ? 1.0 : pow(max(NdotH, 0.0), shininess);
    side.highlight += (NdotL > 0.0 ? strength * gloss : 0.0) * product.specular.rgb;
}

void addLight(int i, vec3 eyePosition, vec3 N, inout Side front, inout Side back)
{
    if (!isAmong(ENABLED_LIGHTS, i))
        return;

    vec4 position = ff_LightSource[i].position;
    bool positional = isAmong(POSITIONAL_LIGHTS, i);
    vec3 toLight = positional ? position.xyz / position.w - eyePosition : position.xyz;
    float d = length(toLight);
    vec3 L = toLight * (1.0 / d);

    float strength = 1.0;
    if (isAmong(FADING_LIGHTS, i)) {
        strength /= ff_LightSource[i].constantAttenuation
                  + ff_LightSource[i].linearAttenuation * d
                  + ff_LightSource[i].quadraticAttenuation * d * d;
    }
    if (isAmong(SPOT_LIGHTS, i)) {
        float onAxis = dot(-L, normalize(ff_LightSource[i].spotDirection));
        float falloff = pow(onAxis, ff_LightSource[i].spotExponent);
        strength *= onAxis >= ff_LightSource[i].spotCosCutoff ? falloff : 0.0;
    }

    // With the light and the viewer both infinitely far away, H is the same for every vertex.
    vec3 V = LOCAL_VIEWER == 1 ? normalize(-eyePosition) : vec3(0.0, 0.0, 1.0);
    vec3 H = positional || LOCAL_VIEWER == 1 ? normalize(L + V) : ff_LightSource[i].halfVector.xyz;

    float NdotL = dot(N, L);
    float NdotH = dot(N, H);
    gather(front, ff_FrontLightProduct[i], ff_FrontMaterial.shininess, strength, NdotL, NdotH);
    if (TWO_SIDE == 1)
        gather(back, ff_BackLightProduct[i], ff_BackMaterial.shininess, strength, -NdotL, -NdotH);
}

// A highlight that is kept separate is added after the texture, which then cannot dim it.
void finish(Side side, float alpha, out vec4 primary, out vec4 secondary)
{
    vec3 keptApart = SEPARATE_SPECULAR == 1 ? side.highlight : vec3(0.0);
    vec3 merged = SEPARATE_SPECULAR == 1 ? side.color : side.color + side.highlight;
    primary = clamp(vec4(merged, alpha), 0.0, 1.0);
    secondary = clamp(vec4(keptApart, 1.0), 0.0, 1.0);
}

void main()
{
    vec3 eyePosition = vec3(ff_ModelViewMatrix * ff_Vertex);

#if LIGHTING
    vec3 N = normalize(ff_NormalMatrix * ff_Normal);
    Side front = Side(ff_FrontLightModelProduct.sceneColor.rgb, vec3(0.0));
    Side back = Side(ff_BackLightModelProduct.sceneColor.rgb, vec3(0.0));
    // Not a loop: with each index a constant, the compiler can decide every isAmong().
    addLight(0, eyePosition, N, front, back);
    addLight(1, eyePosition, N, front, back);
    addLight(2, eyePosition, N, front, back);
    addLight(3, eyePosition, N, front, back);
    addLight(4, eyePosition, N, front, back);
    addLight(5, eyePosition, N, front, back);
    addLight(6, eyePosition, N, front, back);
    addLight(7, eyePosition, N, front, back);
    finish(front, ff_FrontMaterial.diffuse.a, ff_FrontColor, ff_FrontSecondaryColor);
    finish(back, ff_BackMaterial.diffuse.a, ff_BackColor, ff_BackSecondaryColor);
#else
    ff_FrontColor = ff_BackColor = clamp(ff_Color, 0.0, 1.0);
    ff_FrontSecondaryColor = ff_BackSecondaryColor = vec4(0.0, 0.0, 0.0, 1.0);
#endif

    // A scene leaves the texture matrices as the identity, and gives each unit the same uv.
    for (int unit = 0; unit < TEX_COORDS; unit++)
        ff_TexCoord[unit] = ff_MultiTexCoord0;
    ff_FogFragCoord = abs(eyePosition.z);
    gl_Position = ftransform();
}
