#version 330 core
// This shader should stretch each model to 1.5 times its height, along the model's own y axis, and
// then show it through the camera. One line is wrong. Find it and mend it.

#include "../include/transform.glsl"

void main()
{
    vec4 stretched = ff_Vertex * vec4(1.0, 1.5, 1.0, 1.0);
    mat4 toClipSpace = ff_ModelViewMatrix * ff_ProjectionMatrix;
    gl_Position = toClipSpace * stretched;
}
