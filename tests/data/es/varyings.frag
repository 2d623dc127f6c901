#version 330 core
struct Pair { vec2 halves[2]; float sum; };
in Surface { vec3 place; flat int side; noperspective vec2 onScreen; } given;
in Loose { mat2 turn; };
in Pair pairs[2];
invariant centroid in float height;
flat in uint corner;
in vec3 neverWritten;
out vec4 color;

void main()
{
    color = vec4(given.onScreen, given.place.z + 0.1 * given.side + 0.2 * corner, 1);
    color.gb += turn * pairs[1].halves[1] / 4 + pairs[0].sum / 8 + height / 4;
    color.rgb = 0.5 + 0.5 * sin(3 * color.rgb);
}
