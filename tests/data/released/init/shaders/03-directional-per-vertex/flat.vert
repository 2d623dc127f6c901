#version 330 core
// Flat shading ignores the vertices' normals: it needs only where the triangle is.

#include "../include/transform.glsl"

out vec3 eyePosition;

void main()
{
    eyePosition = vec3(ff_ModelViewMatrix * ff_Vertex);
    gl_Position = ftransform();
}
