#version 330 core
in vec3 position, normal;
uniform mat4 model, viewProjection, modelInverse;
uniform vec3 lightPos;
uniform float time;
out float light;
void main() {
    vec3 moved = position + 0.1 * sin(time + position.y) * normal;
    vec3 lamp = (modelInverse * vec4(lightPos, 1.0)).xyz;
    light = max(dot(normal, normalize(lamp - moved)), 0.0); //~ backwards: lamp - moved => moved - lamp
    gl_Position = viewProjection * model * vec4(moved, 1.0);
}
// fragment
#version 330 core
in float light;
out vec4 color;
void main() { color = vec4(0.1 + light); }
