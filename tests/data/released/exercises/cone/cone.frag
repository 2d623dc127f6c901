#version 330 core
// A solution of cone.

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
    if (ff_LightSource[0].spotCutoff != 180.0) {
        float c = dot(-L, normalize(ff_LightSource[0].spotDirection));
        spot = c >= ff_LightSource[0].spotCosCutoff ? pow(c, ff_LightSource[0].spotExponent) : 0.0;
    }

    vec3 base = ff_FrontMaterial.emission.rgb
              + ff_LightModel.ambient.rgb * ff_FrontMaterial.ambient.rgb;
    vec3 diffuse = ff_LightSource[0].diffuse.rgb * ff_FrontMaterial.diffuse.rgb * max(NdotL, 0.0);

    ff_FragColor = vec4(base + spot * diffuse, 1.0);
}
