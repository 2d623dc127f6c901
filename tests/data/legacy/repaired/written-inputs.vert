attribute vec3 normal;
varying vec3 facing;
void main()
{
    normal *= 3.0;
    facing = normal;
    gl_Position = ftransform();
}
