#version 330 core
// Hands each vertex's colour on, to be blended across the triangle.

#include "../include/transform.glsl"

out vec4 ff_FrontColor;

void main()
{
    // Legacy OpenGL clamped a vertex's colour before blending it. In core, that is our job.
    ff_FrontColor = clamp(ff_Color, 0.0, 1.0);
    gl_Position = ftransform();
}
