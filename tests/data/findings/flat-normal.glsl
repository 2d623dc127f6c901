#version 330 core
in vec4 vertex;
in vec3 normal;
uniform mat4 mvp;
uniform mat3 normalMatrix;
flat out vec3 N;
void main() { N = normalize(normalMatrix * normal); gl_Position = mvp * vertex; } //~ mixed-spaces: normalMatrix * =>
// fragment
#version 330 core
flat in vec3 N;
uniform vec3 lightDir;
out vec4 color;
void main() { color = vec4(0.1 + max(dot(N, lightDir), 0.0)); }
