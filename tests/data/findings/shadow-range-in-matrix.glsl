#version 330 core
in vec3 aPos, aNormal;
in vec2 aUv;
uniform mat4 model, view, projection;
out vec3 P, Nrm;
out vec2 uv;
uniform mat4 depthBiasMatrix;
out vec4 inLight;
void main() {
    P = vec3(model * vec4(aPos, 1.0));
    Nrm = mat3(transpose(inverse(model))) * aNormal;
    uv = aUv;
    inLight = depthBiasMatrix * vec4(P, 1.0);
    gl_Position = projection * view * vec4(P, 1.0);
}
// fragment
#version 330 core
in vec3 P, Nrm;
in vec4 inLight;
uniform sampler2DShadow shadowMap;
uniform vec3 sunDirection;
out vec4 color;
void main() {
    color = vec4(vec3(0.1 + textureProj(shadowMap, inLight) * max(-dot(normalize(Nrm), sunDirection), 0.0)), 1.0);
}
