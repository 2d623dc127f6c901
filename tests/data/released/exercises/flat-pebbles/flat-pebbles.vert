#version 330 core
// A solution of flat-pebbles.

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

    ff_FrontColor = clamp(vec4(ambient + diffuse, 1.0), 0.0, 1.0);
    gl_Position = ftransform();
}
