#version 330 core
#include "../include/lighting.glsl"
out vec4 color;
void main() { color = gl_Color * gl_LightSource[0].diffuse + ff_FrontMaterial.diffuse * 0.25; }
