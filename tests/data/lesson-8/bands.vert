#version 330 core
// Hands the normal and the position, both in eye space, on to the fragment shader.

#include "../include/transform.glsl"

out vec3 normal;
out vec3 eyePosition;

void main()
{
    normal = normalize(ff_NormalMatrix * ff_Normal);
    eyePosition = vec3(ff_ModelViewMatrix * ff_Vertex);
    gl_Position = ftransform();
}
