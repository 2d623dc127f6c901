precision highp float;
uniform highp float unset;
varying highp vec3 facing;
void main() { facing = gl_Normal + unset; gl_Position = ftransform() + 0; }
