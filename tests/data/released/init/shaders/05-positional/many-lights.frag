#version 330 core
// Light adds up: each enabled lamp gives its share, and the base is counted once.

#include "../include/lighting.glsl"

in vec3 normal;
in vec3 eyePosition;

out vec4 ff_FragColor;

// All that light i adds at this pixel.
vec3 lightFrom(int i, vec3 N, vec3 V)
{
    vec4 position = ff_LightSource[i].position;
    vec3 toLight = position.w == 0.0 ? position.xyz : position.xyz / position.w - eyePosition;
    vec3 L = normalize(toLight);
    float NdotL = dot(N, L);

    float attenuation = 1.0;
    if (position.w != 0.0) {
        float d = length(toLight);
        attenuation = 1.0 / (ff_LightSource[i].constantAttenuation
                           + ff_LightSource[i].linearAttenuation * d
                           + ff_LightSource[i].quadraticAttenuation * d * d);
    }

    vec3 ambient = ff_LightSource[i].ambient.rgb * ff_FrontMaterial.ambient.rgb;
    vec3 diffuse = ff_LightSource[i].diffuse.rgb * ff_FrontMaterial.diffuse.rgb * max(NdotL, 0.0);

    vec3 specular = vec3(0.0);
    if (NdotL > 0.0) {
        vec3 H = normalize(L + V);
        float shininess = ff_FrontMaterial.shininess;
        float gloss = shininess == 0.0 ? 1.0 : pow(max(dot(N, H), 0.0), shininess);
        specular = ff_LightSource[i].specular.rgb * ff_FrontMaterial.specular.rgb * gloss;
    }

    return attenuation * (ambient + diffuse + specular);
}

void main()
{
    vec3 N = normalize(normal);
    vec3 V = normalize(-eyePosition);

    vec3 color = ff_FrontMaterial.emission.rgb
               + ff_LightModel.ambient.rgb * ff_FrontMaterial.ambient.rgb;
    for (int i = 0; i < ff_LightCount; i++)
        color += lightFrom(i, N, V);
    ff_FragColor = vec4(color, ff_FrontMaterial.diffuse.a);
}
