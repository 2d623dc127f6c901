#version 130
flat in vec4 gl_Color;
in vec2 uv;
flat in int band;
uniform sampler2D picture;
out vec4 color;
void main()
{
    switch (band) {
    case 0: color = gl_Color; break;
    default: color = texture(picture, uv) * texture2D(picture, uv);
    }
}
