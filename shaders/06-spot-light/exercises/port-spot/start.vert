#version 120
// Port this pair of shaders to `#version 330 core`, with no legacy name left in either, so that
// they draw the picture they draw now. The files in ../include/ declare the ff_ names.

varying vec3 normal;
varying vec3 eyePosition;

void main()
{
    normal = normalize(gl_NormalMatrix * gl_Normal);
    eyePosition = vec3(gl_ModelViewMatrix * gl_Vertex);
    gl_TexCoord[0] = gl_MultiTexCoord0;
    gl_Position = ftransform();
}
