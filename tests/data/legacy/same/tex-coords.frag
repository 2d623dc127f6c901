const int SECOND = 1;
void main() { gl_FragData[0] = vec4(gl_TexCoord[SECOND].st, gl_TexCoord[SECOND + 1].s, 1.0); }
