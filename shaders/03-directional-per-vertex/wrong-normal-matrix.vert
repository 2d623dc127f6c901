#version 330 core
// Wrong on purpose: the normal is transformed as if it were an edge.

#include "../include/transform.glsl"
#include "../include/lighting.glsl"

out vec4 ff_FrontColor;

void main()
{
    // The fix is ff_NormalMatrix in place of mat3(ff_ModelViewMatrix).
    vec3 N = normalize(mat3(ff_ModelViewMatrix) * ff_Normal);
    vec3 L = normalize(ff_LightSource[0].position.xyz);
    float NdotL = dot(N, L);

    vec3 base = ff_FrontMaterial.emission.rgb
              + ff_LightModel.ambient.rgb * ff_FrontMaterial.ambient.rgb;
    vec3 ambient = ff_LightSource[0].ambient.rgb * ff_FrontMaterial.ambient.rgb;
    vec3 diffuse = ff_LightSource[0].diffuse.rgb * ff_FrontMaterial.diffuse.rgb * max(NdotL, 0.0);

    vec3 specular = vec3(0.0);
    if (NdotL > 0.0) {
        vec3 H = ff_LightSource[0].halfVector.xyz;
        float shininess = ff_FrontMaterial.shininess;
        float gloss = shininess == 0.0 ? 1.0 : pow(max(dot(N, H), 0.0), shininess);
        specular = ff_LightSource[0].specular.rgb * ff_FrontMaterial.specular.rgb * gloss;
    }

    vec3 color = base + ambient + diffuse + specular;
    ff_FrontColor = clamp(vec4(color, ff_FrontMaterial.diffuse.a), 0.0, 1.0);
    gl_Position = ftransform();
}
