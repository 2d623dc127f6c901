#version 120
// Each of these became a keyword, a type or a function after GLSL 1.20.
uniform sampler2D texture, texture_;
uniform vec2 textureSize;
uniform float sample, buffer, patch, subroutine, precise, resource, coherent, restrict, readonly;
float round(float x) { return floor(x + 0.25); }
float tanh(float x) { return x * 0.5; }
mat2 inverse(mat2 m) { return m * 0.5; }
vec4 textureLod(float uint) { return vec4(uint); }
void main()
{
    float layout = 0.25, noperspective = 0.5, uvec2 = 0.125, common = 0.1, active = 0.2;
    float unset = sample + buffer + patch + subroutine + precise + resource + coherent + restrict + readonly;
    vec2 uv = inverse(mat2(1.0)) * gl_TexCoord[0].st + textureSize;
    vec4 textureProj = texture2DProj(texture, vec3(uv, 0.5)) * layout + texture2D(texture_, uv) * active;
    gl_FragColor = textureProj + textureLod(tanh(uvec2)) + round(noperspective) + gl_Color * common + unset;
}
