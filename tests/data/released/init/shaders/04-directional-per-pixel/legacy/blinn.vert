#version 120
// The legacy twin of ../blinn.vert, on the driver's own built-in state.

varying vec3 normal;
varying vec3 eyePosition;

void main()
{
    normal = normalize(gl_NormalMatrix * gl_Normal);
    eyePosition = vec3(gl_ModelViewMatrix * gl_Vertex);
    gl_Position = ftransform();
}
