#version 330 core
#include "../shared.glsl"
#define BUMP(v) v += STEP; v *= 2.0
#define STEP 1.0
const int COUNT = 2;
float x = 1.0, later;
out vec4 color;
void main()
{
    float x = x + 1.0;
    { vec2 x = vec2(x, 5.0); x.x++; }
    const int SIZE = COUNT + 1, MORE = SIZE + 1;
    float list[MORE];
    BUMP(x);
#if 0
    x = 0.0;
#endif
    later =
        halved(x);
    color = vec4(later);
}
//= shared.glsl 2: HALF=0.5
//= 5: COUNT=2
//= 6: x=1
//= 10: x=2
//= 11: x=2,5 x=3,5
//= 12: SIZE=3 MORE=4
//= 14: x=3 x=6
//= shared.glsl 3: x=6 return=3
//= 18: later=3
//= 20: color=3,3,3,3
//= color 3,3,3,3
