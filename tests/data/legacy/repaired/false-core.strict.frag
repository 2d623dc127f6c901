void main() { gl_FragColor = gl_Color * gl_LightSource[0].diffuse + gl_FrontMaterial.diffuse * 0.25; }
