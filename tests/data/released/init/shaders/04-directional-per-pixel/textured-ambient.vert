#version 330 core
// Hands the texture coordinate on, with the normal and the position for the steps to come.

#include "../include/transform.glsl"

out vec3 normal;
out vec3 eyePosition;
out vec2 uv;

void main()
{
    normal = normalize(ff_NormalMatrix * ff_Normal);
    eyePosition = vec3(ff_ModelViewMatrix * ff_Vertex);
    uv = ff_MultiTexCoord0.st;
    gl_Position = ftransform();
}
