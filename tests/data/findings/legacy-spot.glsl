varying vec3 normal, lightDir, eye;
void main() {
    normal = normalize(gl_NormalMatrix * gl_Normal); //~ mixed-spaces: gl_NormalMatrix * => //~ wrong-w: gl_NormalMatrix * gl_Normal => vec3(gl_ModelViewMatrix * vec4(gl_Normal, 1.0))
    vec4 pos = gl_ModelViewMatrix * gl_Vertex; //~ mixed-spaces: gl_ModelViewMatrix => gl_ModelViewProjectionMatrix //~ mixed-spaces: gl_ModelViewMatrix * => //~ mixed-spaces: gl_ModelViewMatrix * gl_Vertex => gl_Vertex * gl_ModelViewMatrix
    lightDir = vec3(gl_LightSource[0].position - pos); //~ mixed-spaces: gl_LightSource[0].position => gl_ModelViewMatrix * gl_LightSource[0].position //~ unit-distance: vec3(gl_LightSource[0].position - pos) => normalize(vec3(gl_LightSource[0].position - pos))
    eye = -pos.xyz; //~ backwards: -pos => pos
    gl_Position = ftransform();
}
// fragment
varying vec3 normal, lightDir, eye;
void main() {
    vec3 n = normalize(normal); //~ not-unit: normalize =>
    float d = length(lightDir); //~ unit-distance: (lightDir) => (normalize(lightDir))
    float att = 1.0 / (gl_LightSource[0].constantAttenuation + gl_LightSource[0].quadraticAttenuation * d * d); //~ wrong-limit: 1.0 / (gl_LightSource[0].constantAttenuation + gl_LightSource[0].quadraticAttenuation * d * d) => max(1.0, 1.0 / (gl_LightSource[0].constantAttenuation + gl_LightSource[0].linearAttenuation * d))
    att = gl_LightSource[0].position.w == 0.0 ? 1.0 : att;
    att = min(1.0, att); //~ wrong-limit: min => max
    vec3 l = normalize(lightDir);
    float spotDot = dot(-l, normalize(gl_LightSource[0].spotDirection)); //~ backwards: -l => l //~ not-unit: normalize =>
    vec4 color = gl_FrontMaterial.ambient * gl_LightModel.ambient; //~ added-colors: * => +
    float intensity = max(dot(l, n), 0.0);
    if (intensity > 0.0 && spotDot > gl_LightSource[0].spotCosCutoff) { //~ angle-for-cosine: spotCosCutoff => spotCutoff //~ angle-for-cosine: gl_LightSource[0].spotCosCutoff => cos(gl_LightSource[0].spotCutoff) //~ angle-for-cosine: gl_LightSource[0].spotCosCutoff => radians(gl_LightSource[0].spotCutoff)
        vec3 h = normalize(l + normalize(eye)); //~ not-unit: normalize(eye) => eye //~ not-unit: normalize(l => 0.5 * (l //~ backwards: l + => l -
        vec4 specular = gl_FrontLightProduct[0].specular * pow(dot(n, h), gl_FrontMaterial.shininess);
        float spot = pow(spotDot, gl_LightSource[0].spotExponent);
        color += att * spot * (gl_FrontLightProduct[0].diffuse * intensity + specular); //~ unused-term: att * => //~ unused-term: + specular =>
    }
    gl_FragColor = color;
}
