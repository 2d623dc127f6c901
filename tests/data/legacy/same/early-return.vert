// The colour is clamped however main ends, and may be read back unclamped until then.
void brighten() { gl_FrontColor *= 3.0; }
void main()
{
    gl_Position = ftransform();
    gl_FrontColor = vec4(gl_Normal, 1.0);
    brighten();
    if (gl_Normal.x > 0.5) return;
    if (gl_Normal.y > 0.5) {
        gl_FrontColor.b = gl_FrontColor.g * 0.25;
        return;
    }
    else if (gl_Normal.y < -0.5) return;
    gl_FrontColor.g -= 0.5;
}
