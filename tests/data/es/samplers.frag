#version 400 core
// Samplers that ES lacks, and samplers that a variable picks.
in vec3 place;
out vec4 color;

struct Layer { sampler2D map; float weight; };
uniform sampler1D ramp;
uniform sampler2DRect sheet;
uniform sampler2D maps[2];
uniform Layer layers[2];

vec4 shade(sampler1D table, float x) { return texture(table, x) + textureProj(table, vec2(x, 2)); }

void main()
{
    vec2 uv = 0.5 + place.xy / 32;
    color = shade(ramp, uv.x) + textureLodOffset(ramp, uv.y, 0, 1);
    color += texelFetch(ramp, textureSize(ramp, 0) - 1, 0);
    color += texture(sheet, uv * textureSize(sheet)) + texelFetch(sheet, ivec2(1, 2));
    for (int i = 0; i < 2;) {
        color += textureLod(layers[i].map, uv.yx, 0) * (i + 1);
        color += textureLod(maps[i++], uv, 0) * i;
    }
    color /= 12;
}
