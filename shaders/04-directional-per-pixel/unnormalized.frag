#version 330 core
// Wrong on purpose: the blended normal is used as it comes, a little too short.

#include "../include/lighting.glsl"

in vec3 normal;
in vec3 eyePosition;

out vec4 ff_FragColor;

void main()
{
    // The fix is normalize(normal).
    vec3 N = normal;
    vec3 L = normalize(ff_LightSource[0].position.xyz);
    float NdotL = dot(N, L);

    vec3 base = ff_FrontMaterial.emission.rgb
              + ff_LightModel.ambient.rgb * ff_FrontMaterial.ambient.rgb;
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

    vec3 color = base + ambient + diffuse + specular;
    ff_FragColor = vec4(color, ff_FrontMaterial.diffuse.a);
}
