#version 330 core
// Ints become floats in every place. Não é ASCII: 光
#define TWICE(x) (x * 2)
#define THREE 1 + 2
in vec3 place;
out vec4 color;

struct Lamp { float power; vec2 at; };
const float STEPS[3] = float[](1, 2u, 3.0f);
const Lamp LAMP = Lamp(2, ivec2(1, 3));

float halve(float x) { return x / 2; }
float which(int x) { return 0.1; }
float which(float x) { return 0.2; }
int count(out int found) { found = 3; return 1; }

void main()
{
    int i = int(place.x * 4);
    uint u = 3u;
    float a = i, b = 7 / 2, c;
    c = u;
    c *= 2;
    vec2 v = ivec2(i, 2);
    v += ivec2(1) / 2 + 1;
    mat2 m = 2 * mat2(1) - 1;
    float d = (place.y > 0 ? 1 : 0.5) + (i == 1.0 ? u : 0.25) + TWICE(place.y) + place.z * THREE;
    float e = halve(i) + which(1) + which(1.0) + pow(abs(place.x), 2) + mod(5, 3) + max(i, 0.5);
    float f = clamp(place.y, 0, 1) + mix(0, 1, place.x) + smoothstep(0, 1, place.z) + sqrt(4);
    float found, g = count(found);
    if (v != ivec2(2, 3) && 1 < a)
        g += (i++, i);
    color = fract(vec4(a / 9 + b + c / 7 + found / 11, (m * v).x / 13 + d + g / 5, e + f / 3, 1)
                  + STEPS[2] / 7 + LAMP.at.y / LAMP.power);
}
