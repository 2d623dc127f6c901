#version 100
attribute highp vec4 a_position;
attribute lowp vec3 a_normal;
uniform highp mat4 u_mvp;
varying highp vec3 v_normal;
void main() {
    v_normal = mat3(mat4(1.0)) * a_normal;
    gl_Position = u_mvp * a_position;
}
