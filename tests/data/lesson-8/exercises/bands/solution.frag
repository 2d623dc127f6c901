#version 330 core
// Round N·L up to the next of 0, 1/4, 2/4, 3/4 and 1.

#include "../include/lighting.glsl"

in vec3 normal;

out vec4 ff_FragColor;

void main()
{
    vec3 L = normalize(ff_LightSource[0].position.xyz);
    float NdotL = max(dot(normalize(normal), L), 0.0);
    float level = ceil(4.0 * NdotL) / 4.0;
    ff_FragColor = vec4(ff_FrontMaterial.diffuse.rgb * (0.2 + 0.8 * level), 1.0);
}
