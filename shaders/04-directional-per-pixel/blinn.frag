#version 330 core
// Lesson 3's equation, computed for every pixel from a blended normal.

#include "../include/lighting.glsl"

in vec3 normal;
in vec3 eyePosition;

out vec4 ff_FragColor;

void main()
{
    // A blend of unit vectors is shorter than 1.
    vec3 N = normalize(normal);
    vec3 L = normalize(ff_LightSource[0].position.xyz);
    float NdotL = dot(N, L);

    vec3 base = ff_FrontMaterial.emission.rgb
              + ff_LightModel.ambient.rgb * ff_FrontMaterial.ambient.rgb;
    vec3 ambient = ff_LightSource[0].ambient.rgb * ff_FrontMaterial.ambient.rgb;
    vec3 diffuse = ff_LightSource[0].diffuse.rgb * ff_FrontMaterial.diffuse.rgb * max(NdotL, 0.0);

    // In eye space the eye is at the origin, so -eyePosition points at it.
    vec3 specular = vec3(0.0);
    if (NdotL > 0.0) {
        vec3 V = normalize(-eyePosition);
        vec3 H = normalize(L + V);
        float shininess = ff_FrontMaterial.shininess;
        // OpenGL takes 0^0 to be 1, where GLSL's pow(0, 0) is undefined.
        float gloss = shininess == 0.0 ? 1.0 : pow(max(dot(N, H), 0.0), shininess);
        specular = ff_LightSource[0].specular.rgb * ff_FrontMaterial.specular.rgb * gloss;
    }

    vec3 color = base + ambient + diffuse + specular;
    ff_FragColor = vec4(color, ff_FrontMaterial.diffuse.a);
}
