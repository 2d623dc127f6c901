#version 300 es
in vec4 a_position;
in vec3 a_normal;
uniform mat4 u_mvp;
out vec3 v_normal;
void main() { v_normal = a_normal; gl_Position = u_mvp * a_position; }
