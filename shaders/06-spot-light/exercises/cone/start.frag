#version 330 core
// Work out OpenGL's spot factor for light 0. Let c be the cosine of the angle between the spot's
// direction and the ray from the lamp to this pixel. The factor is c to the power of the spot's
// exponent where that angle is within the cutoff, and 0 outside. A cutoff of 180 means that the
// lamp is no spot at all: then the factor is 1 everywhere, whatever the exponent.

#include "../include/lighting.glsl"

in vec3 normal;
in vec3 eyePosition;

out vec4 ff_FragColor;

void main()
{
    vec3 toLight = ff_LightSource[0].position.xyz - eyePosition;
    vec3 L = normalize(toLight);
    vec3 N = normalize(normal);
    float NdotL = dot(N, L);

    float spot = 1.0;
    // TODO

    vec3 base = ff_FrontMaterial.emission.rgb
              + ff_LightModel.ambient.rgb * ff_FrontMaterial.ambient.rgb;
    vec3 diffuse = ff_LightSource[0].diffuse.rgb * ff_FrontMaterial.diffuse.rgb * max(NdotL, 0.0);

    ff_FragColor = vec4(base + spot * diffuse, 1.0);
}
