#version 330 core
// A solution of port-colors.

#include "../include/transform.glsl"
#include "../include/lighting.glsl"

out vec2 place;
out vec4 ff_FrontColor;

void main()
{
    place = ff_Vertex.xy;
    // Legacy OpenGL clamped gl_FrontColor before blending it.
    ff_FrontColor = clamp(1.6 * ff_Color + ff_FrontMaterial.ambient, 0.0, 1.0);
    gl_Position = ftransform();
}
