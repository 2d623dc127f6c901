#version 330 core
// A solution of pass-the-color.

#include "../include/transform.glsl"
#include "../include/lighting.glsl"

out vec4 ff_FrontColor;

void main()
{
    vec4 color = ff_Color * ff_FrontMaterial.diffuse;
    ff_FrontColor = clamp(color, 0.0, 1.0);
    gl_Position = ftransform();
}
