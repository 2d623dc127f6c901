#version 450 core
// What later versions allow without needing more of the driver.
in layout(location = 3) vec3 place;
layout(location = 1) in flat int half_;
layout(location = 0) out vec4 color;

struct Lamp { vec3 tint; float power; };
layout(location = 7) uniform Lamp lamp = { { 1, 0.5, 0 }, 2 };
layout(std140, binding = 2) uniform Unset { vec4 zero; } unset;

float one() { return 1; }
float scaled(in const float x) { const float y = x * 2; return y; }

void main()
{
    const float depth = place.z, weights[] = { depth, 1, };
    uint count = 2;
    count += half_;
    precise float sum = weights[0] + one() / count;
    color = vec4(fract(lamp.tint * lamp.power / 3 + sum.xxx + scaled(place.x)), 1) + unset.zero;
}
