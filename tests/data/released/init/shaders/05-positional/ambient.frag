#version 330 core
// The ambient term alone: it does not care where the lamp is.

#include "../include/lighting.glsl"

out vec4 ff_FragColor;

void main()
{
    vec3 ambient = ff_LightSource[0].ambient.rgb * ff_FrontMaterial.ambient.rgb;

    vec3 color = ambient;
    ff_FragColor = vec4(color, ff_FrontMaterial.diffuse.a);
}
