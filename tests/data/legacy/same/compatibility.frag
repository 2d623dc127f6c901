#version 330 compatibility
layout(std140) uniform;
layout(location = 0) out vec4 color;
void main() { color = gl_Color.gbra * gl_FrontMaterial.diffuse + round(gl_TexCoord[0]) * 0.125; }
