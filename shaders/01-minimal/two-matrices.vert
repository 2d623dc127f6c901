#version 330 core
// The same work in two parts: model space to eye space, then eye space to clip space.

#include "../include/transform.glsl"

void main()
{
    vec4 eyePosition = ff_ModelViewMatrix * ff_Vertex;
    gl_Position = ff_ProjectionMatrix * eyePosition;
}
