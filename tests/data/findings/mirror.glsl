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
uniform samplerCube sky;
out vec4 color;
void main() {
    vec3 I = P - viewPos, N = normalize(Nrm);
    vec3 R = I - 2.0 * dot(N, I) * N;
    color = mix(texture(sky, refract(normalize(I), N, 0.67)), texture(sky, R), 0.5);
}
