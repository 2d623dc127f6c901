#version 330 core
// A solution of never-fades.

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

    float d = length(toLight);
    float attenuation = 1.0 / (ff_LightSource[0].constantAttenuation
                             + ff_LightSource[0].linearAttenuation * d
                             + ff_LightSource[0].quadraticAttenuation * d * d);

    vec3 base = ff_FrontMaterial.emission.rgb
              + ff_LightModel.ambient.rgb * ff_FrontMaterial.ambient.rgb;
    vec3 ambient = ff_LightSource[0].ambient.rgb * ff_FrontMaterial.ambient.rgb;
    vec3 diffuse = ff_LightSource[0].diffuse.rgb * ff_FrontMaterial.diffuse.rgb * max(NdotL, 0.0);

    float gloss = 0.0;
    if (NdotL > 0.0) {
        vec3 V = normalize(-eyePosition);
        vec3 H = normalize(L + V);
        gloss = pow(max(dot(N, H), 0.0), ff_FrontMaterial.shininess);
    }
    vec3 specular = ff_LightSource[0].specular.rgb * ff_FrontMaterial.specular.rgb * gloss;

    vec3 color = base + attenuation * (ambient + diffuse + specular);
    ff_FragColor = vec4(color, 1.0);
}
