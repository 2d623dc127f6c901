#version 330 core
// The panel's inset of the shadow map: a square that fills the viewport, in front of everything.

#include "../include/attributes.glsl"

out vec2 place;

void main()
{
    place = ff_Vertex.xy;
    gl_Position = vec4(place, -1.0, 1.0);
}
