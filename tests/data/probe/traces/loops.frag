#version 150
out vec4 color;
void main()
{
    int sum = 0;
    for (int i = 0, j = 9; i < 5; i++, j -= 2) {
        if (i == 1) continue;
        if (i == 3) break;
        sum += j;
    }
    int n = 2;
    while (n-- > 0) sum++;
    do n += 2; while (n < 2);
    while (bool more = n > 2) n--;
    for (;;) for (n = 0; ; ) { if (++n > 1) { color = vec4(sum); return; } }
    color = vec4(0.0);
}
//= 5: sum=0
//= 6: i=0 j=9
//= 9: sum=9
//= 6: i=1 j=7 i=2 j=5
//= 9: sum=14
//= 6: i=3 j=3
//= 11: n=2
//= 12: n=1 sum=15 n=0 sum=16 n=-1
//= 13: n=1 n=3
//= 14: more=1 n=2 more=0
//= 15: n=0 n=1 n=2 color=16,16,16,16
//= color 16,16,16,16
