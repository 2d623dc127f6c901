#version 330 core
// Hands on three directions in eye space: along the texture's u, along its v, and out of the surface.

#include "../include/transform.glsl"

// Legacy OpenGL has no such attribute. xyz points along u, and w is -1 where the texture is mirrored.
in vec4 vertexTangent;

out vec3 tangent;
out vec3 bitangent;
out vec3 normal;
out vec3 eyePosition;
out vec2 uv;

void main()
{
    vec3 vertexBitangent = cross(ff_Normal, vertexTangent.xyz) * vertexTangent.w;

    // These two lie in the surface, so they take the surface's own matrix, not the normal matrix.
    tangent = normalize(mat3(ff_ModelViewMatrix) * vertexTangent.xyz);
    bitangent = normalize(mat3(ff_ModelViewMatrix) * vertexBitangent);
    normal = normalize(ff_NormalMatrix * ff_Normal);

    eyePosition = vec3(ff_ModelViewMatrix * ff_Vertex);
    uv = ff_MultiTexCoord0.st;
    gl_Position = ftransform();
}
