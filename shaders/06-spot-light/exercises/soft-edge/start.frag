#version 330 core
// This spot has a hard edge. Give it an inner cone, whose angle is 0.6 times the cutoff. The factor
// is 1 inside the inner cone and 0 outside the cutoff. Between them it follows smoothstep(), taken
// over the cosines and not the angles. Leave the spot's exponent out; the cutoff is never 180.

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

    float c = dot(-L, normalize(ff_LightSource[0].spotDirection));
    float spot = step(ff_LightSource[0].spotCosCutoff, c);  // TODO

    vec3 base = ff_FrontMaterial.emission.rgb
              + ff_LightModel.ambient.rgb * ff_FrontMaterial.ambient.rgb;
    vec3 diffuse = ff_LightSource[0].diffuse.rgb * ff_FrontMaterial.diffuse.rgb * max(NdotL, 0.0);

    ff_FragColor = vec4(base + spot * diffuse, 1.0);
}
