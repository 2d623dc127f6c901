#version 330 core
// A solution of to-the-lamp.

#include "../include/lighting.glsl"

in vec3 normal;
in vec3 eyePosition;

out vec4 ff_FragColor;

void main()
{
    vec3 toLight = ff_LightSource[0].position.xyz - eyePosition;
    vec3 L = normalize(toLight);
    float d = length(toLight);

    float NdotL = dot(normalize(normal), L);
    float attenuation = 1.0 / (ff_LightSource[0].constantAttenuation
                             + ff_LightSource[0].linearAttenuation * d
                             + ff_LightSource[0].quadraticAttenuation * d * d);

    vec3 base = ff_FrontMaterial.emission.rgb
              + ff_LightModel.ambient.rgb * ff_FrontMaterial.ambient.rgb;
    vec3 diffuse = ff_LightSource[0].diffuse.rgb * ff_FrontMaterial.diffuse.rgb * max(NdotL, 0.0);

    ff_FragColor = vec4(base + attenuation * diffuse, 1.0);
}
