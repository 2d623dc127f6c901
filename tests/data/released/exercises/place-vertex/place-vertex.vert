#version 330 core
// A solution of place-vertex.

#include "../include/transform.glsl"

void main()
{
    gl_Position = ff_ModelViewProjectionMatrix * ff_Vertex;
}
