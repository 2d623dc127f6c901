varying vec3 facing;
void main() { gl_FragColor = vec4(abs(normalize(facing)), 1.0); }
