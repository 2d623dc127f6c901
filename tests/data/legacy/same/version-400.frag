#version 400 compatibility
void main() { gl_FragColor = gl_Color * 0.5 + gl_LightModel.ambient; }
