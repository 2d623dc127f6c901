#version 120
// The legacy twin of ../mvp.vert, on the driver's own built-in state.

void main()
{
    gl_Position = gl_ModelViewProjectionMatrix * gl_Vertex;
}
