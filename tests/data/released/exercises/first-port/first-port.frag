#version 330 core
// A solution of first-port.

out vec4 ff_FragColor;

void main()
{
    float stripe = step(8.0, mod(gl_FragCoord.x + gl_FragCoord.y + 0.5, 16.0));
    ff_FragColor = mix(vec4(0.95, 0.45, 0.1, 1.0), vec4(1.0, 0.85, 0.5, 1.0), stripe);
}
