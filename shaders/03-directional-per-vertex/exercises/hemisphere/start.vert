#version 330 core
// Out of doors, light comes from the whole sky and bounces off the ground. Let L point at the top
// of the sky. A surface that faces along L gets `sky`, and one that faces the opposite way gets
// `ground`. In between, blend the two linearly in N·L, so that N·L = 0 gets half of each.

#include "../include/transform.glsl"
#include "../include/lighting.glsl"

out vec4 ff_FrontColor;

void main()
{
    vec3 N = normalize(ff_NormalMatrix * ff_Normal);
    vec3 L = normalize(ff_LightSource[0].position.xyz);
    vec3 sky = ff_LightSource[0].diffuse.rgb;
    vec3 ground = ff_LightSource[0].ambient.rgb;

    vec3 light = ground;  // TODO

    ff_FrontColor = clamp(vec4(light * ff_FrontMaterial.diffuse.rgb, 1.0), 0.0, 1.0);
    gl_Position = ftransform();
}
