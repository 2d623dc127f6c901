#version 330 core
// The panel's overlays: normals, wireframe, cones and frustums.

#include "../include/transform.glsl"

void main()
{
    gl_Position = ftransform();
}
