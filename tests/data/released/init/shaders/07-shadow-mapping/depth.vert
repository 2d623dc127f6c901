#version 330 core
// Puts a square in the middle of the picture, to show the shadow map on.

#include "../include/transform.glsl"

out vec2 uv;

void main()
{
    // The camera's projection knows how much wider than high the picture is.
    float aspect = ff_ProjectionMatrix[1][1] / ff_ProjectionMatrix[0][0];
    uv = ff_MultiTexCoord0.st;
    gl_Position = vec4(ff_Vertex.xy * min(aspect, 1.0) / vec2(aspect, 1.0), 0.0, 1.0);
}
