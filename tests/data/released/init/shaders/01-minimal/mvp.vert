#version 330 core
// Runs once for each vertex, and says where on the screen it goes.

#include "../include/transform.glsl"

void main()
{
    gl_Position = ff_ModelViewProjectionMatrix * ff_Vertex;
}
