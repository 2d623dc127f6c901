#version 330 core
// A solution of lost-teapot.

#include "../include/transform.glsl"

void main()
{
    vec4 stretched = ff_Vertex * vec4(1.0, 1.5, 1.0, 1.0);
    mat4 toClipSpace = ff_ProjectionMatrix * ff_ModelViewMatrix;
    gl_Position = toClipSpace * stretched;
}
