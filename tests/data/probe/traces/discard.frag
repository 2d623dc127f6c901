#version 330 core
out vec4 color;
int turns = 0;
float advance()
{
    if (++turns == 2)
        discard;
    return 1.0;
}
void main()
{
    while (true)
        color = vec4(advance());
}
//= 3: turns=0
//= 6: turns=1
//= 8: return=1
//= 13: color=1,1,1,1
//= 6: turns=2
//= color null
