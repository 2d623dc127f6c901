#version 120
void main()
{
    for (int i = 0; i < 2; i++)
        gl_FragData[i] = gl_Color + float(i);
}
//= 2: gl_Color=0.75,0.75,0.75,0.75
//= 4: i=0
//= 5: gl_FragData[i]=0.75,0.75,0.75,0.75
//= 4: i=1
//= 5: gl_FragData[i]=1.75,1.75,1.75,1.75
//= 4: i=2
//= color 0.75,0.75,0.75,0.75
