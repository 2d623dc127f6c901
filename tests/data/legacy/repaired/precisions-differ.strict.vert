varying vec3 facing;
void main() { facing = gl_Normal; gl_Position = ftransform(); }
