#version 330 core
// Stretches a square over the whole height of the picture.

#include "../include/attributes.glsl"

uniform float width;  // 1 is the whole width

out vec2 uv;

void main()
{
    uv = ff_MultiTexCoord0.st;
    gl_Position = vec4(ff_Vertex.x * width, ff_Vertex.y, 0.0, 1.0);
}
