#version 330 core
// A solution of toon.

#include "../include/lighting.glsl"

in vec3 normal;
in vec3 eyePosition;

out vec4 ff_FragColor;

void main()
{
    vec3 N = normalize(normal);
    vec3 L = normalize(ff_LightSource[0].position.xyz);
    float NdotL = dot(N, L);

    float level = ceil(3.0 * max(NdotL, 0.0)) / 3.0;
    bool ink = dot(N, normalize(-eyePosition)) < 0.3;

    vec3 ambient = ff_LightSource[0].ambient.rgb * ff_FrontMaterial.ambient.rgb;
    vec3 diffuse = ff_LightSource[0].diffuse.rgb * ff_FrontMaterial.diffuse.rgb * level;
    ff_FragColor = vec4(ink ? vec3(0.0) : ambient + diffuse, 1.0);
}
