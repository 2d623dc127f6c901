#version 330 core
in vec3 aPos, aNormal;
uniform mat4 model, view, projection;
out vec3 P, Nrm;
void main() {
    P = vec3(model * vec4(aPos, 1.0)); //~ mixed-spaces: model => projection * view * model //~ wrong-w: 1.0 => 0.0 //~ mixed-spaces: vec3(model * vec4(aPos, 1.0)) => aPos //~ mixed-spaces: model => view * model
    Nrm = mat3(transpose(inverse(model))) * aNormal; //~ mixed-spaces: (model) => (view * model) //~ normal-matrix: transpose(inverse(model)) => model //~ mixed-spaces: mat3(transpose(inverse(model))) * => //~ wrong-w: mat3(transpose(inverse(model))) * aNormal => vec3(model * vec4(aNormal, 1.0)) //~ mixed-spaces: transpose(inverse(model)) => inverse(model)
    gl_Position = projection * view * model * vec4(aPos, 1.0); //~ mixed-spaces: projection * view * model => model * view * projection //~ wrong-w: 1.0 => 0.0
}
// fragment
#version 330 core
in vec3 P, Nrm;
uniform vec3 lightPos, viewPos, lightColor, objectColor;
out vec4 color;
void main() {
    vec3 N = normalize(Nrm); //~ not-unit: normalize(Nrm) => Nrm //~ backwards: (Nrm) => (-Nrm) //~ not-unit: normalize(Nrm); => Nrm; normalize(N);
    vec3 L = normalize(lightPos - P); //~ backwards: lightPos - P => P - lightPos //~ unit-distance: lightPos => normalize(lightPos) //~ not-unit: normalize =>
    vec3 V = normalize(viewPos - P); //~ backwards: viewPos - P => P - viewPos //~ not-unit: normalize => //~ mixed-spaces: viewPos - P => -P
    float d = max(dot(N, L), 0.0); //~ negative-cosine: max(dot(N, L), 0.0) => dot(N, L) //~ backwards: N, L => N, -L //~ wrong-limit: 0.0 => 1.0 //~ wrong-limit: max(dot(N, L), 0.0) => clamp(dot(N, L), 1.0, 1.0) //~ angle-for-cosine: dot(N, L) => cos(dot(N, L))
    vec3 R = reflect(-L, N); //~ backwards: -L => L
    float s = d > 0.0 ? pow(max(dot(V, R), 0.0), 8.0) : 0.0; //~ highlight-behind: d > 0.0 => lightColor.r > 0.0 //~ negative-cosine: max(dot(V, R), 0.0) => dot(V, R)
    vec3 ambient = 0.15 * lightColor; //~ applied-twice: lightColor => objectColor
    vec3 c = (ambient + d * lightColor) * objectColor + 0.5 * s * lightColor; //~ unused-term: + 0.5 * s * lightColor => //~ unused-term: ambient + => //~ applied-twice: * objectColor => * objectColor * lightColor
    color = vec4(pow(c, vec3(1.0 / 2.2)), 1.0); //~ unused-term: pow(c, => pow(N, //~ applied-twice: pow(c, => pow(pow(c, vec3(0.4545)),
}
