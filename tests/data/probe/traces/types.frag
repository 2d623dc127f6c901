#version 330 core
struct Lamp { vec3 place; int id; bool on[2]; mat2 turn; };
out vec4 color;
float[2] pair(Lamp lamp) { return float[2](lamp.place.z, lamp.turn[1][0]); }
void main()
{
    int least = -2147483647 - 1, odd = 16777217;
    uvec2 most = uvec2(4294967295u, 7u);
    bvec3 flags = lessThan(ivec3(1, 5, 2), ivec3(3));
    mat2x3 m = mat2x3(1, 2, 3, 4, 5, 6);
    m[1].y = -5.0;
    Lamp lamp = Lamp(vec3(1, 2, 3), -4, bool[2](true, false), mat2(5, 6, 7, 8));
    lamp.on[1] = true;
    float got[] = pair(lamp);
    struct Local { float x; } one = Local(1.0), two;
    float x = (two = one).x;
    struct { int n; } nameless, other;
    nameless.n = got.length();
    float many[100];
    int at = 40;
    many[at++] = 2.5;
    many[40]++;
    color = vec4(many[40]);
}
//= 7: least=-2147483648 odd=16777217
//= 8: most=4294967295,7
//= 9: flags=1,0,1
//= 10: m=1,2,3,4,5,6
//= 11: m=1,2,3,4,-5,6
//= 12: lamp=1,2,3,-4,1,0,5,6,7,8
//= 13: lamp=1,2,3,-4,1,1,5,6,7,8
//= 4: lamp=1,2,3,-4,1,1,5,6,7,8 return=3,7
//= 14: got=3,7
//= 15: one=1
//= 16: two=1 x=1
//= 18: nameless=2
//= 20: at=40
//= 21: at=41 many[at++]=2.5
//= 22: many[40]=3.5
//= 23: color=3.5,3.5,3.5,3.5
//= color 3.5,3.5,3.5,3.5
