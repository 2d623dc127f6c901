attribute vec3 position, normal;
attribute vec2 uv;
uniform mat4 Pmatrix, Vmatrix, Mmatrix;
varying vec3 vNormal, vView;
varying vec2 vUV;
void main(void) {
    gl_Position = Pmatrix * Vmatrix * Mmatrix * vec4(position, 1.);
    vNormal = vec3(Vmatrix * Mmatrix * vec4(normal, 0.)); //~ note: normal-matrix //~ mixed-spaces: Vmatrix * => //~ wrong-w: 0. => 1.
    vView = vec3(Vmatrix * Mmatrix * vec4(position, 1.));
    vUV = uv;
}
// fragment
precision mediump float;
uniform sampler2D sampler;
varying vec3 vNormal, vView;
varying vec2 vUV;
const vec3 light_direction = vec3(0., 0.6, 0.8); //~ not-unit: 0.6, 0.8 => 3., 4.
void main(void) {
    vec3 color = vec3(texture2D(sampler, vUV));
    vec3 N = normalize(vNormal); //~ not-unit: normalize =>
    float lambert = max(0., dot(N, light_direction));
    vec3 I = vec3(0.3) + vec3(lambert); //~ applied-twice: vec3(lambert) => lambert * color
    // Both of these point the opposite way to the usual R and V.
    if (lambert > 0.) I += pow(max(dot(reflect(light_direction, N), normalize(vView)), 0.), 10.); //~ backwards: (vView) => (-vView)
    gl_FragColor = vec4(I * color, 1.);
}
