#version 330 core
// Pass 1. The light stands in for the camera, so these matrices are the light's.

#include "../include/transform.glsl"

void main()
{
    gl_Position = ftransform();
}
