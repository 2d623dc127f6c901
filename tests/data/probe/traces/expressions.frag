#version 330 core
out vec4 color;
void main()
{
    int a = 1, b = a++ + 10, unset;
    a += b = 3;
    bool skipped = a < 0 && ++b > 0;
    bool taken = a < 0 || --b > 0;
    int picked = taken ? a-- : (b = 99);
    if ((a *= 2) > 7) b = -1; else b = -2;
    a = 1, b <<= 2;
    vec4 v;
    v.yw = vec2(2.0, 4.0);
    v[a + 1]++;
    float whole, part = modf(2.75, whole);
    color = v + part;
}
//= 5: a=1 a=2 b=11
//= 6: b=3 a=5
//= 7: skipped=0
//= 8: b=2 taken=1
//= 9: a=4 picked=5
//= 10: a=8 b=-1
//= 11: a=1 b=-4
//= 13: v=0,2,0,4
//= 14: v=0,2,1,4
//= 15: whole=2 part=0.75
//= 16: color=0.75,2.75,1.75,4.75
//= color 0.75,2.75,1.75,4.75
