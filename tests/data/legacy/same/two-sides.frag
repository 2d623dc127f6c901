void main() { gl_FragColor = 0.6 * gl_Color + 0.4 * gl_SecondaryColor; }
