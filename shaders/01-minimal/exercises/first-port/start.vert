#version 120
// Port this pair of shaders to `#version 330 core`, with no legacy name left in either, so that
// they draw the picture they draw now. The files in ../include/ declare the ff_ names.
// Not every name that starts with gl_ is legacy.

void main()
{
    gl_Position = gl_ModelViewProjectionMatrix * gl_Vertex;
}
