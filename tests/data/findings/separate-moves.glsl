#version 330 core
in vec3 position, normal;
uniform mat4 translation, rotation, scale, view, projection;
out vec3 P, N;
void main() {
    P = vec3(translation * rotation * scale * vec4(position, 1.0));
    N = vec3(rotation * vec4(normal, 1.0));
    gl_Position = projection * view * vec4(P, 1.0);
}
// fragment
#version 330 core
in vec3 P, N;
uniform vec3 lightPos;
out vec4 color;
void main() { color = vec4(0.1 + max(dot(normalize(N), normalize(lightPos - P)), 0.0)); }
