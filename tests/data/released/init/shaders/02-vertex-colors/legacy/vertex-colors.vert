#version 120
// The legacy twin of ../vertex-colors.vert, on the driver's own built-in state.

void main()
{
    gl_FrontColor = gl_Color;
    gl_Position = ftransform();
}
