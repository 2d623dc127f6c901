#version 330 core
// A second texture says where the surface shines: white is shiny, and black is matte.

#include "../include/lighting.glsl"

uniform sampler2D colorMap;     // texture unit 0
uniform sampler2D specularMap;  // texture unit 1

in vec3 normal;
in vec3 eyePosition;
in vec2 uv;

out vec4 ff_FragColor;

void main()
{
    vec3 N = normalize(normal);
    vec3 L = normalize(ff_LightSource[0].position.xyz);
    float NdotL = dot(N, L);

    vec3 ambient = ff_LightSource[0].ambient.rgb * ff_FrontMaterial.ambient.rgb;
    vec3 diffuse = ff_LightSource[0].diffuse.rgb * ff_FrontMaterial.diffuse.rgb * max(NdotL, 0.0);

    vec3 specular = vec3(0.0);
    if (NdotL > 0.0) {
        vec3 V = normalize(-eyePosition);
        vec3 H = normalize(L + V);
        float shininess = ff_FrontMaterial.shininess;
        float gloss = shininess == 0.0 ? 1.0 : pow(max(dot(N, H), 0.0), shininess);
        specular = ff_LightSource[0].specular.rgb * ff_FrontMaterial.specular.rgb * gloss;
    }

    vec3 texel = texture(colorMap, uv).rgb;
    vec3 shine = texture(specularMap, uv).rgb;
    vec3 color = (ambient + diffuse) * texel + specular * shine;
    ff_FragColor = vec4(color, ff_FrontMaterial.diffuse.a);
}
