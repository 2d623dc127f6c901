#version 330 core
// The lesson draws the scene four times. This shrinks each drawing into its own quarter.

#include "../include/transform.glsl"

uniform int term;  // 0 top left, 1 top right, 2 bottom left, 3 bottom right

out vec3 normal;
out vec3 eyePosition;
out vec4 clipPosition;

void main()
{
    normal = normalize(ff_NormalMatrix * ff_Normal);
    eyePosition = vec3(ff_ModelViewMatrix * ff_Vertex);
    clipPosition = ftransform();

    vec2 corner = vec2(term % 2 == 0 ? -1.0 : 1.0, term < 2 ? 1.0 : -1.0);
    gl_Position = vec4(0.5 * (clipPosition.xy + corner * clipPosition.w), clipPosition.zw);
}
