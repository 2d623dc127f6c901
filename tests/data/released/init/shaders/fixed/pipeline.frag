#version 330 core
// What legacy OpenGL did to a fragment when there was no fragment shader: sections 3.8 to 3.10 of
// the OpenGL 2.1 specification. It stands in when `lentera view` is given none.

// Lentera fills these in from the scene, and the compiler drops all that is switched off.
#define TWO_SIDE 0           // GL_LIGHT_MODEL_TWO_SIDE
#define TEXTURING 0          // some object has glEnable(GL_TEXTURE_2D)
#define SEPARATE_SPECULAR 0  // glEnable(GL_COLOR_SUM)
#define FOG 0                // 0 none, 1 GL_LINEAR, 2 GL_EXP, 3 GL_EXP2
#define TEX_COORDS 1         // how many the vertex stage writes
#define COLOR_WRITTEN 1      // the vertex stage writes a colour

#include "../include/fog.glsl"

uniform vec4 ff_CurrentColor;
uniform bool ff_Textured;
uniform sampler2D ff_Texture0;

in vec4 ff_FrontColor, ff_FrontSecondaryColor;
in vec4 ff_BackColor, ff_BackSecondaryColor;
in vec4 ff_TexCoord[TEX_COORDS];
in float ff_FogFragCoord;

out vec4 ff_FragColor;

// How much of the surface shows through the fog at distance z.
float visibility(float z)
{
#if FOG == 1
    return (ff_Fog.end - z) * ff_Fog.scale;
#elif FOG == 2
    return exp(-ff_Fog.density * z);
#else
    return exp(-ff_Fog.density * ff_Fog.density * z * z);
#endif
}

void main()
{
#if !COLOR_WRITTEN
    vec4 color = clamp(ff_CurrentColor, 0.0, 1.0);  // undefined in OpenGL; Mesa takes glColor's
#elif TWO_SIDE
    vec4 color = gl_FrontFacing ? ff_FrontColor : ff_BackColor;
#else
    vec4 color = ff_FrontColor;
#endif

#if TEXTURING
    if (ff_Textured)
        color *= textureProj(ff_Texture0, ff_TexCoord[0]);  // GL_MODULATE
#endif

#if SEPARATE_SPECULAR && TWO_SIDE
    vec4 highlight = gl_FrontFacing ? ff_FrontSecondaryColor : ff_BackSecondaryColor;
#elif SEPARATE_SPECULAR
    vec4 highlight = ff_FrontSecondaryColor;
#endif
#if SEPARATE_SPECULAR
    color.rgb = min(color.rgb + highlight.rgb, 1.0);
#endif

#if FOG
    color.rgb = mix(ff_Fog.color.rgb, color.rgb, clamp(visibility(ff_FogFragCoord), 0.0, 1.0));
#endif

    ff_FragColor = color;
}
