#version 330 core
// A solution of hemisphere.

#include "../include/transform.glsl"
#include "../include/lighting.glsl"

out vec4 ff_FrontColor;

void main()
{
    vec3 N = normalize(ff_NormalMatrix * ff_Normal);
    vec3 L = normalize(ff_LightSource[0].position.xyz);
    vec3 sky = ff_LightSource[0].diffuse.rgb;
    vec3 ground = ff_LightSource[0].ambient.rgb;

    vec3 light = mix(ground, sky, 0.5 + 0.5 * dot(N, L));

    ff_FrontColor = clamp(vec4(light * ff_FrontMaterial.diffuse.rgb, 1.0), 0.0, 1.0);
    gl_Position = ftransform();
}
