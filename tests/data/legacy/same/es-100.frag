#version 100
#extension GL_OES_standard_derivatives : enable
#ifdef GL_FRAGMENT_PRECISION_HIGH
precision highp float;
#else
precision mediump float;
#endif
varying mediump vec3 v_normal;
lowp float edge(const in mediump vec3 n) { return length(fwidth(n)); }
void main() {
#ifdef GL_ES
    gl_FragColor = vec4(abs(v_normal), 1.0) * (1.0 - edge(v_normal));
#else
    gl_FragColor = vec4(1.0, 0.0, 0.0, 1.0);
#endif
}
