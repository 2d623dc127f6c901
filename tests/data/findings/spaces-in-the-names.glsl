attribute vec4 vertex, normal;
uniform mat4 objectToWorld, objectToWorldRotation, clip_from_world;
uniform vec3 lamp, camera;
varying float light;
void main() {
    vec3 P = vec3(objectToWorld * vertex), N = normalize(vec3(objectToWorldRotation * normal));
    vec3 L = normalize(lamp - P), V = normalize(camera - P); //~ mixed-spaces: camera - P => -P
    light = max(dot(N, L), 0.0);
    light += light * pow(max(dot(V, -reflect(L, N)), 0.0), 6.0);
    gl_Position = clip_from_world * objectToWorld * vertex;
}
// fragment
varying float light;
void main() { gl_FragColor = vec4(0.1 + light); }
