// Turns the kept values into colours. The marks are patterns, so no plain value looks like one.

uniform sampler2D values;
uniform float low, high;
uniform bool isScalar;
uniform vec3 channels;  // 0 for those that the value has no number for

out vec4 color;

bool isEven(int distance)
{
    return distance / 4 % 2 == 0;
}

void main()
{
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 kept = texelFetch(values, pixel, 0);
    vec3 shown;
    if (kept.w == ORDINARY)
        shown = isScalar ? vec3((kept.x - low) / (high - low)) : channels * (kept.xyz - low) / (high - low);
    else if (kept.w == NAN)
        shown = isEven(pixel.x + pixel.y) ? vec3(1.0, 0.0, 1.0) : vec3(0.0);
    else if (kept.w == INFINITE)
        shown = isEven(pixel.y) ? vec3(1.0, 1.0, 0.0) : vec3(0.0);
    else if (kept.w == UNREACHED)
        shown = isEven(pixel.x) == isEven(pixel.y) ? vec3(0.12, 0.16, 0.24) : vec3(0.18, 0.22, 0.3);
    else
        discard;
    color = vec4(shown, 1.0);
}
