void main() { gl_FragColor = vec4(0.75, 0.5, 0.0, 1.0) * (0.5 + gl_Color); }
