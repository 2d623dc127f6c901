#version 330 core
// Add the diffuse term: light 0's diffuse colour times the material's, times the cosine of the
// angle between N and L. A surface that faces away from the light gets none of it.

#include "../include/transform.glsl"
#include "../include/lighting.glsl"

out vec4 ff_FrontColor;

void main()
{
    vec3 N = normalize(ff_NormalMatrix * ff_Normal);
    vec3 L = normalize(ff_LightSource[0].position.xyz);

    vec3 ambient = ff_LightSource[0].ambient.rgb * ff_FrontMaterial.ambient.rgb;
    vec3 diffuse = vec3(0.0);  // TODO

    ff_FrontColor = clamp(vec4(ambient + diffuse, 1.0), 0.0, 1.0);
    gl_Position = ftransform();
}
