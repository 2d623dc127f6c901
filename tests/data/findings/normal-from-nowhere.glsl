varying vec3 P;
void main() { P = vec3(gl_ModelViewMatrix * gl_Vertex); gl_Position = ftransform(); }
// fragment
varying vec3 P;
uniform vec3 lamp;
uniform float tilt;
void main() {
    // Nothing says that this is a normal, but its dot product still guards the highlight.
    vec3 N = normalize(vec3(gl_PointCoord, tilt)), L = normalize(lamp - P);
    float d = max(dot(N, L), 0.0);
    gl_FragColor = vec4(d > 0.0 ? d + pow(max(dot(normalize(-P), reflect(-L, N)), 0.0), 8.0) : 0.0);
}
