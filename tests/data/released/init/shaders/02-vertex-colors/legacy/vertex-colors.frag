#version 120
// The legacy twin of ../vertex-colors.frag, on the driver's own built-in state.

void main()
{
    gl_FragColor = gl_Color;
}
