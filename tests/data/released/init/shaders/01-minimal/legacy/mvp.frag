#version 120
// The legacy twin of ../mvp.frag, on the driver's own built-in state.

void main()
{
    gl_FragColor = vec4(1.0, 0.0, 0.0, 1.0);
}
