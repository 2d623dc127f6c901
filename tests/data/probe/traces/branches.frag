#version 330 core
out vec3 color;
void main()
{
    int k = 1, x = 0;
    switch (k++) {
    case 0: x = 5; break;
    case 1: x = k = 6;
    case 2: int y = x + 1; x += y; break;
    default: x = -1;
    }
    if (x < 0) x = 1;
    else if (x > 100) x = 2;
    else if (x == 13) if (k == 0) x = 3; else x = 4;
    color = vec3(x);
}
//= 5: k=1 x=0
//= 6: k=2
//= 8: k=6 x=6
//= 9: y=7 x=13
//= 14: x=4
//= 15: color=4,4,4
//= color 4,4,4,1
