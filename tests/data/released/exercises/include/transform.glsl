// All that a vertex shader needs to place a vertex: attributes, matrices and ftransform().

#include "attributes.glsl"
#include "matrices.glsl"

// The position that the fixed pipeline would give this vertex.
vec4 ftransform()
{
    return ff_ModelViewProjectionMatrix * ff_Vertex;
}
