void main() { gl_TexCoord[0] = vec4(gl_Normal, 1.0); gl_Position = ftransform(); }
