#version 330 core
#extension all : warn
#pragma optimize(off)
// Names that only ES or WebGL reserves, and precisions that the desktop ignores.
precision lowp float;
in vec3 place;
out vec4 resource;

struct Parts { lowp float resource; };
uniform Parts webgl_parts = Parts(0.3);
uniform mediump float step = 0.125;
layout(shared, row_major) uniform Unset { mat2 zeros; };

highp float saturate(const in float x) { return clamp(x, 0, 1); }
float inverse(float x) { return 1 - x; }
float packHalf2x16(vec2 v) { return v.x * v.y; };

void main()
{
    float two__marks = saturate(place.x), _webgl_y = inverse(place.y) + zeros[0].x + noise1(place);
    resource = vec4(two__marks + step, _webgl_y * webgl_parts.resource, packHalf2x16(place.xy), 1);
}
