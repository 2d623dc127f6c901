#version 120
invariant gl_Color;
invariant centroid varying vec3 normal;
void main() { gl_FragColor = gl_Color * abs(normalize(normal).z); }
