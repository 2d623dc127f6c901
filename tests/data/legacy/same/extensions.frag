#version 120
#extension GL_ARB_texture_rectangle : enable
#extension GL_ARB_shader_texture_lod : require
#pragma optimize(on)
uniform sampler2DRect rectangle;
uniform sampler2D picture;
void main()
{
    vec2 uv = gl_TexCoord[0].st;
    gl_FragColor = 0.3 * texture2DRect(rectangle, uv * 30.0) + 0.3 * texture2DLod(picture, uv, 2.0);
#ifdef GL_ARB_shader_texture_lod
    gl_FragColor += 0.3 * texture2DGradARB(picture, uv, vec2(0.01, 0.0), vec2(0.0, 0.01));
#endif
}
