#version 330 core
// A solution of half-vector.

#include "../include/lighting.glsl"

in vec3 normal;
in vec3 eyePosition;

out vec4 ff_FragColor;

void main()
{
    vec3 N = normalize(normal);
    vec3 L = normalize(ff_LightSource[0].position.xyz);
    float NdotL = dot(N, L);

    vec3 ambient = ff_LightSource[0].ambient.rgb * ff_FrontMaterial.ambient.rgb;
    vec3 diffuse = ff_LightSource[0].diffuse.rgb * ff_FrontMaterial.diffuse.rgb * max(NdotL, 0.0);

    float gloss = 0.0;
    if (NdotL > 0.0) {
        vec3 V = normalize(-eyePosition);
        vec3 H = normalize(L + V);
        gloss = pow(max(dot(N, H), 0.0), ff_FrontMaterial.shininess);
    }
    vec3 specular = ff_LightSource[0].specular.rgb * ff_FrontMaterial.specular.rgb * gloss;

    ff_FragColor = vec4(ambient + diffuse + specular, 1.0);
}
