#version 120
// The other half of the exercise. The task is in port-colors.vert.

varying vec2 place;

void main()
{
    float ring = 0.85 + 0.15 * cos(18.0 * length(place));
    gl_FragColor = vec4(ring * gl_Color.rgb, 1.0);
}
