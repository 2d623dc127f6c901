#version 130
flat out vec3 facing;
void main() { facing = vec3(gl_Normal.xy, gl_Normal.y > 0.1); gl_Position = ftransform(); }
