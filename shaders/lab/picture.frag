#version 330 core
// Shows a stored picture, such as the target of an exercise that was handed out.

uniform sampler2D picture;

in vec2 uv;

out vec4 ff_FragColor;

void main()
{
    ff_FragColor = texture(picture, uv);
}
