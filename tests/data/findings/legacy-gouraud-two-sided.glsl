vec4 shade(vec3 n) {
    vec3 l = normalize(gl_LightSource[0].position.xyz); //~ not-unit: normalize =>
    float diffuse = max(0.0, dot(n, l));
    float gloss = 0.0;
    if (diffuse > 0.0)
        gloss = pow(max(dot(n, gl_LightSource[0].halfVector.xyz), 0.0), gl_FrontMaterial.shininess);
    return gl_FrontLightModelProduct.sceneColor + diffuse * gl_FrontLightProduct[0].diffuse + gloss;
}
void main() {
    vec3 n = normalize(gl_NormalMatrix * gl_Normal); //~ not-unit: normalize => //~ mixed-spaces: gl_NormalMatrix * =>
    gl_FrontColor = shade(n);
    gl_BackColor = shade(-n);
    gl_Position = gl_ModelViewProjectionMatrix * gl_Vertex; //~ mixed-spaces: gl_ModelViewProjectionMatrix => gl_ModelViewMatrix * gl_ProjectionMatrix
}
// fragment
void main() { gl_FragColor = gl_Color; }
