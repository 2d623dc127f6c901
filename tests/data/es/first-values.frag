#version 330 core
// Uniforms with first values, and globals whose first values are not constant.
in vec3 place;
out vec3 color;

struct Lamp { vec3 direction; float powers[2]; bool isOn; };
const float ANGLE = radians(30);
const mat2 TURN = mat2(cos(ANGLE), sin(ANGLE), -sin(ANGLE), cos(ANGLE));
const Lamp SUN = Lamp(normalize(vec3(1, 2, 3)), float[](1, 0.5), 2 > 1);

uniform float gain = 1, bias = 7 / 2 * 0.1;
uniform mat3 frame = inverse(transpose(mat3(TURN * mat2(2, 1, 0, 3))));
uniform Lamp lamps[2] = Lamp[](SUN, Lamp(reflect(SUN.direction.zyx, vec3(0, 1, 0)), SUN.powers, false));
uniform vec2[] offsets = vec2[](TURN * vec2(1, 0), vec2(1, 0) * TURN, TURN[1]);
uniform ivec3 bits = ivec3(-7 / 2, 1 << 3 | 1, ~2);
uniform float table[int(2.0 * 1.5)] = float[](step(0.5, 0.7), smoothstep(0, 2, 0.5), mod(-1, 3));

vec3 turned = frame * place, moved = turned + gain;
float twice(float x) { return 2 * x; }
float weights[] = float[](twice(bias), moved.x);
float unsized[];

void main()
{
    unsized[2] = table[0] + table[1] + table[2] / 7;
    color = moved + weights[0] + weights[1] / 3 + unsized[2] + vec3(bits) / 17;
    for (int i = 0; i < 2; i++)
        color += lamps[i].direction * lamps[i].powers[i] + (lamps[i].isOn ? 0.2 : 0.05);
    color = fract(color + vec3(offsets[0] + offsets[1] / 3, offsets[2].x));
}
