#version 330 core
// This shader hands each vertex on as the model has it, so the camera has no effect.
// Take the vertex to clip space, where the camera sees it. ../include/matrices.glsl lists the
// matrices that you have.

#include "../include/transform.glsl"

void main()
{
    gl_Position = ff_Vertex;  // TODO
}
