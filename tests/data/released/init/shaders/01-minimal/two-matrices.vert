#version 330 core
// The same journey in its two legs: model space to eye space, then eye space to clip space.

#include "../include/transform.glsl"

void main()
{
    vec4 eyePosition = ff_ModelViewMatrix * ff_Vertex;
    gl_Position = ff_ProjectionMatrix * eyePosition;
}
