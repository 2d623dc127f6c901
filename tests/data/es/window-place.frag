#version 330 core
// ES counts rows from the bottom only, and has its pixels' centres at halves.
layout(origin_upper_left, pixel_center_integer) in vec4 gl_FragCoord;
out vec4 color;

void main()
{
    color = vec4(fract(gl_FragCoord.xy / 4), gl_FragCoord.y / 256, 1).yxzw;
}
