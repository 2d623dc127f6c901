#version 120
// Port this pair of shaders to `#version 330 core`, with no legacy name left in either, so that
// they draw the picture they draw now. The files in ../include/ declare the ff_ names.
// New names alone will not be enough.

varying vec2 place;

void main()
{
    place = gl_Vertex.xy;
    gl_FrontColor = 1.6 * gl_Color + gl_FrontMaterial.ambient;
    gl_Position = ftransform();
}
