#version 330 core
// Add fog. Of a surface's colour, the share exp(-(density * r)²) reaches the eye, where r is the
// straight distance from the eye to this pixel. The rest is the fog's own colour.
// ../include/fog.glsl has the fog's density and colour.

#include "../include/lighting.glsl"
#include "../include/fog.glsl"

in vec3 normal;
in vec3 eyePosition;

out vec4 ff_FragColor;

void main()
{
    vec3 toLight = ff_LightSource[0].position.xyz - eyePosition;
    vec3 L = normalize(toLight);
    vec3 N = normalize(normal);
    float NdotL = dot(N, L);

    float d = length(toLight);
    float attenuation = 1.0 / (ff_LightSource[0].constantAttenuation
                             + ff_LightSource[0].linearAttenuation * d
                             + ff_LightSource[0].quadraticAttenuation * d * d);

    vec3 base = ff_FrontMaterial.emission.rgb
              + ff_LightModel.ambient.rgb * ff_FrontMaterial.ambient.rgb;
    vec3 diffuse = ff_LightSource[0].diffuse.rgb * ff_FrontMaterial.diffuse.rgb * max(NdotL, 0.0);
    vec3 color = clamp(base + attenuation * diffuse, 0.0, 1.0);

    // TODO

    ff_FragColor = vec4(color, 1.0);
}
