#version 330 core
// Give each vertex its own colour times the front material's diffuse colour, channel by channel.
// The fragment shader shows the blend of what you hand on.

#include "../include/transform.glsl"
#include "../include/lighting.glsl"

out vec4 ff_FrontColor;

void main()
{
    vec4 color = vec4(0.5);  // TODO
    ff_FrontColor = clamp(color, 0.0, 1.0);
    gl_Position = ftransform();
}
