void main() { gl_FragColor = abs(gl_TexCoord[0]); }
