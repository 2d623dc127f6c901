#version 400 compatibility
void main() { gl_FragColor = fma(gl_Color, vec4(0.5), gl_LightModel.ambient); }
