varying vec3 facing;
vec4 shade() { return vec4(abs(facing), 1.0); }
void main()
{
    facing = normalize(facing);
    gl_FragColor = shade();
}
