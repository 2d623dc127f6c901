#version 330 core
uniform float gains[3] = float[3](1.0, 2.0, 4.0);
uniform mat2 turn = mat2(1.0, 2.0, 3.0, 4.0);
uniform int last = 2;
uniform bool never = false;
uniform sampler2D map;
out vec4 color;
void main()
{
    int i = 0;
    float a = gains[last] * gains[last] + turn[1].x;
    a += never ? gains[0] + texture(map, vec2(0.0)).x : gains[++i];
    for (; i < gains.length(); i++) a -= gains[i];
    color = vec4(a);
}
//= 10: i=0
//= 11: a=19
//= 12: i=1 a=21
//= 13: a=19 i=2 a=15 i=3
//= 14: color=15,15,15,15
//= color 15,15,15,15
//= uniforms 11: last=2 gains[last]=4 turn=1,2,3,4
//= uniforms 12: never=0 gains[++i]=2
//= uniforms 13: gains[i]=2 gains[i]=4
