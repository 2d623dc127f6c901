#version 330 core
// The diffuse term alone: brightest where the surface faces the lamp.

#include "../include/lighting.glsl"

in vec3 normal;
in vec3 eyePosition;

out vec4 ff_FragColor;

void main()
{
    // A lamp has a place, so the way to it differs from pixel to pixel. With w = 0 it has none.
    vec4 position = ff_LightSource[0].position;
    vec3 toLight = position.w == 0.0 ? position.xyz : position.xyz / position.w - eyePosition;
    vec3 L = normalize(toLight);
    vec3 N = normalize(normal);
    float NdotL = dot(N, L);

    vec3 diffuse = ff_LightSource[0].diffuse.rgb * ff_FrontMaterial.diffuse.rgb * max(NdotL, 0.0);

    vec3 color = diffuse;
    ff_FragColor = vec4(color, ff_FrontMaterial.diffuse.a);
}
