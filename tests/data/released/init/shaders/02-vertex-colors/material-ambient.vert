#version 330 core
// Takes the colour from the material, which is the same for every vertex of an object.

#include "../include/transform.glsl"
#include "../include/lighting.glsl"

out vec4 ff_FrontColor;

void main()
{
    ff_FrontColor = clamp(ff_FrontMaterial.ambient, 0.0, 1.0);
    gl_Position = ftransform();
}
