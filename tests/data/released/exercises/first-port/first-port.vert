#version 330 core
// A solution of first-port.

#include "../include/transform.glsl"

void main()
{
    gl_Position = ff_ModelViewProjectionMatrix * ff_Vertex;
}
