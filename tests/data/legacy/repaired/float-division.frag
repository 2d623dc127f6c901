#version 120
// In GLSL 1.20, max and abs give floats even for ints. Mesa gives ints.
void main()
{
    int three = int(gl_LightSource[0].constantAttenuation * 0.0) + 3;
    gl_FragColor = vec4(max(three, 1) / 4, (abs(-three) - 1) / 4, three / 4, 1) * (0.5f + gl_Color);
}
