#version 330 core
// Old notes call ftransform(). Core GLSL dropped it, so transform.glsl defines it.

#include "../include/transform.glsl"

void main()
{
    gl_Position = ftransform();
}
