void main() { gl_FragColor = 2.0 * gl_LightModel.ambient * gl_Color; }
