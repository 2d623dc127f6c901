flat varying vec3 facing;
varying int band;
void main() { facing = gl_Normal; band = int(gl_Normal.y > 0.1); gl_Position = ftransform(); }
