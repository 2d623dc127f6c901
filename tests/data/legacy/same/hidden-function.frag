// GLSL 1.10 keeps variables and functions apart.
float glow(float x) { return x * x; }
void main()
{
    float length = 0.5, glow = 0.75;
    gl_FragColor = gl_Color * length(vec2(length, 0.25)) + 0.3 * glow(glow);
}
