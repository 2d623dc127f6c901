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
uniform vec3 sunDirection;
uniform float strength;
out vec4 color;
void main() {
    float c = strength * dot(normalize(Nrm), sunDirection); //~ not-unit: normalize =>
    color = vec4(c > 0.5 ? paint : 0.3 * paint, 1.0);
}
