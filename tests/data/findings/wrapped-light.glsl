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
uniform float wrap;
out vec4 color;
void main() {
    float c = dot(normalize(Nrm), normalize(lightPos - P));
    float up = 0.5 + 0.5 * dot(normalize(Nrm), vec3(0.0, 1.0, 0.0));
    color = vec4(mix(vec3(0.1), vec3(0.2, 0.2, 0.4), up) + paint * max((c + wrap) / (1.0 + wrap), 0.0), 1.0);
}
