#version 330 core
layout(location = 1) out vec4 second;
layout(location = 0) out vec4 first;
layout(origin_upper_left) in vec4 gl_FragCoord;
void main()
{
    second = vec4(9.0);
    first.rg = gl_FragCoord.xy;
    first.ba = vec2(-1.0, gl_FrontFacing);
    gl_FragDepth = 0.25;
}
//= 5: gl_FragCoord=35.5,21.5,0.980981,0.2 gl_FrontFacing=1
//= 7: second=9,9,9,9
//= 8: first=35.5,21.5,0,0
//= 9: first=35.5,21.5,-1,1
//= 10: gl_FragDepth=0.25
//= color 35.5,21.5,-1,1
