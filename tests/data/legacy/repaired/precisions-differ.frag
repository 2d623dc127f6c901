precision mediump float;
uniform lowp float unset;
varying lowp vec3 facing;
void main() { gl_FragColor = vec4(abs(facing) + unset, 1.0); }
