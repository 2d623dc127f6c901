#version 330 core
// A lamp is placed like any other object.

#include "../include/transform.glsl"

void main()
{
    gl_Position = ff_ModelViewProjectionMatrix * ff_Vertex;
}
