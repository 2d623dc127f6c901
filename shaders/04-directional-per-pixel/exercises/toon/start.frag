#version 330 core
// Make it a cartoon.
//   level: round N·L up to the next of 1/3, 2/3 and 1. Where N·L is 0 or less, the level is 0.
//   ink:   true where N·V is below 0.3, with V the unit vector from this pixel to the eye.

#include "../include/lighting.glsl"

in vec3 normal;
in vec3 eyePosition;

out vec4 ff_FragColor;

void main()
{
    vec3 N = normalize(normal);
    vec3 L = normalize(ff_LightSource[0].position.xyz);
    float NdotL = dot(N, L);

    float level = max(NdotL, 0.0);  // TODO
    bool ink = false;               // TODO

    vec3 ambient = ff_LightSource[0].ambient.rgb * ff_FrontMaterial.ambient.rgb;
    vec3 diffuse = ff_LightSource[0].diffuse.rgb * ff_FrontMaterial.diffuse.rgb * level;
    ff_FragColor = vec4(ink ? vec3(0.0) : ambient + diffuse, 1.0);
}
