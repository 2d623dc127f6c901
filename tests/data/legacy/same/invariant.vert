#version 120
invariant gl_Position, gl_FrontColor;
invariant centroid varying vec3 normal;
const float weights[3] = float[](0.25, 0.5, 0.75);
uniform vec3 tint = vec3(0.5, 1, 0.25);
void main()
{
    normal = transpose(mat3(gl_ModelViewMatrixInverse)) * gl_Normal;
    gl_FrontColor = vec4(tint * weights[weights.length() - 1], 1);
    gl_Position = ftransform();
}
