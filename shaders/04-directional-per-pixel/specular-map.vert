#version 330 core
// Hands the normal, the position and the texture coordinate on to the fragment shader.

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
