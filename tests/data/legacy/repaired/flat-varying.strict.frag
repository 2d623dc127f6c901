#version 130
flat in vec3 facing;
void main() { gl_FragColor = vec4(abs(facing), 1.0); }
