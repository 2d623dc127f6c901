#version 330 core
in vec3 position;
uniform mat4 view, projection;
out vec3 direction;
void main() { direction = position; gl_Position = (projection * view * vec4(position, 0.0)).xyww; }
// fragment
#version 330 core
in vec3 direction;
uniform samplerCube sky;
uniform vec3 sunDirection;
out vec4 color;
void main() { color = texture(sky, direction) + pow(max(dot(normalize(direction), sunDirection), 0.0), 99.0); }
