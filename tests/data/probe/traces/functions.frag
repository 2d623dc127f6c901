#version 330 core
out vec4 color;
float twice(float x) { return 2.0 * x; }
int twice(int x) { return x + x; }
float sure(const in float x, float);
bool split(vec2 v, out float x, inout vec2 total)
{
    x = v.x;
    total += v;
    if (x > 1.0)
        return true;
    total = vec2(0.0);
    return false;
}
void fill(out vec2 v) { v.y = 7.0; v.x = 6.0; }
void main()
{
    float a = twice(1.5), b = twice(twice(2));
    vec2 total = vec2(1.0);
    if (split(vec2(a, b), a, total)) fill(total);
    color = vec4(total, sure(a, 0.0), 1.0);
}
float sure(const in float x, float y) { return 1.0; }
//= 3: x=1.5 return=3
//= 18: a=3
//= 4: x=2 return=4 x=4 return=8
//= 18: b=8
//= 19: total=1,1
//= 6: v=3,8 total=1,1
//= 8: x=3
//= 9: total=4,9
//= 11: return=1
//= 20: a=3 total=4,9
//= 15: v=0,7 v=6,7
//= 20: total=6,7
//= 23: x=3 y=0 return=1
//= 21: color=6,7,1,1
//= color 6,7,1,1
