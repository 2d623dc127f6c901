attribute vec4 vertex;
attribute vec3 normal;
uniform float turn, distance;
uniform vec4 lightPosition;
varying vec3 N, L;
void main() {
    float c = cos(turn), s = sin(turn);
    mat4 modelMat = mat4(c, 0.0, -s, 0.0, 0.0, 1.0, 0.0, 0.0, s, 0.0, c, 0.0, 0.0, 0.0, 0.0, 1.0);
    mat4 viewMat = mat4(1.0, 0.0, 0.0, 0.0, 0.0, 0.8, 0.6, 0.0, 0.0, -0.6, 0.8, 0.0, 0.0, 0.0, -distance, 1.0);
    mat4 both = viewMat * modelMat;
    N = mat3(both) * normal; //~ mixed-spaces: both => modelMat //~ mixed-spaces: mat3(both) * =>
    L = vec3(viewMat * lightPosition - both * vertex); //~ mixed-spaces: viewMat => modelMat
    gl_Position = gl_ProjectionMatrix * both * vertex;
}
// fragment
varying vec3 N, L;
void main() { gl_FragColor = vec4(0.1 + max(dot(normalize(N), normalize(L)), 0.0)); }
