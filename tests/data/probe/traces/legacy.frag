varying float flat;
struct Pair { float layout; };
uniform sampler2D maps[2];
void main()
{
    float smooth = 2;
    flat += smooth;
    Pair pair;
    pair.layout = gl_LightSource[0].spotCutoff;
    int unit = 1;
    if (texture2D(maps[unit], vec2(0.5)).a > 0.5)
        gl_FragColor = gl_Color * flat;
}
//= 1: flat=3
//= 4: gl_Color=1,0.5,0,1
//= 6: smooth=2
//= 7: flat=5
//= 9: pair=180
//= 10: unit=1
//= 12: gl_FragColor=5,2.5,0,5
//= color 5,2.5,0,5
//= uniforms 9: gl_LightSource[0].spotCutoff=180
//= corner 2: gl_Vertex=-1,-1,0,1
//= corner 4: flat=3
//= corner 5: gl_FrontColor=2,0.5,-1,1
//= corner 6: gl_Position=-1,-1,0,1
