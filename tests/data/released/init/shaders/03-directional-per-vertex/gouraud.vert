#version 330 core
// Gouraud shading: light each vertex with its own normal, and blend the colours.

#include "../include/transform.glsl"
#include "../include/lighting.glsl"

out vec4 ff_FrontColor;

void main()
{
    vec3 N = normalize(ff_NormalMatrix * ff_Normal);
    vec3 L = normalize(ff_LightSource[0].position.xyz);
    float NdotL = dot(N, L);

    vec3 ambient = ff_LightSource[0].ambient.rgb * ff_FrontMaterial.ambient.rgb;
    vec3 diffuse = ff_LightSource[0].diffuse.rgb * ff_FrontMaterial.diffuse.rgb * max(NdotL, 0.0);

    vec3 specular = vec3(0.0);
    if (NdotL > 0.0) {
        vec3 V = vec3(0.0, 0.0, 1.0);
        vec3 R = reflect(-L, N);
        float shininess = ff_FrontMaterial.shininess;
        // OpenGL takes 0^0 to be 1, where GLSL's pow(0, 0) is undefined.
        float gloss = shininess == 0.0 ? 1.0 : pow(max(dot(R, V), 0.0), shininess);
        specular = ff_LightSource[0].specular.rgb * ff_FrontMaterial.specular.rgb * gloss;
    }

    vec3 color = ambient + diffuse + specular;
    ff_FrontColor = clamp(vec4(color, ff_FrontMaterial.diffuse.a), 0.0, 1.0);
    gl_Position = ftransform();
}
