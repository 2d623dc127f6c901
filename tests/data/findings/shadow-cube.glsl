#version 330 core
in vec3 aPos, aNormal;
in vec2 aUv;
uniform mat4 model, view, projection;
out vec3 P, Nrm;
out vec2 uv;
void main() {
    P = vec3(model * vec4(aPos, 1.0));
    Nrm = mat3(transpose(inverse(model))) * aNormal;
    uv = aUv;
    gl_Position = projection * view * vec4(P, 1.0);
}
// fragment
#version 330 core
in vec3 P, Nrm;
in vec2 uv;
uniform vec3 lightPos, viewPos, paint;
uniform samplerCube shadowCube;
out vec4 color;
void main() {
    vec3 fromLamp = P - lightPos;
    float isLit = length(fromLamp) - 0.05 < texture(shadowCube, fromLamp).r * 25.0 ? 1.0 : 0.0;
    color = vec4(paint * (0.1 + isLit * max(dot(normalize(Nrm), -normalize(fromLamp)), 0.0)), 1.0); //~ backwards: -normalize => normalize
}
