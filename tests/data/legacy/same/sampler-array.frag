// GLSL 1.10 indexes samplers by any int.
uniform sampler2D layers[3];
uniform sampler2DShadow cascades[2];
void add(sampler2D layer, inout vec4 sum) { sum += 0.1 * texture2D(layer, gl_TexCoord[0].ts); }
void main()
{
    vec4 sum = vec4(0.0);
    for (int i = 0; i < 3; i++) {
        sum += 0.2 * texture2D(layers[i], gl_TexCoord[0].st * float(i + 1));
        add(layers[2 - i], sum);
    }
    for (int i = 0; i < 2; i++)
        sum.r += 0.1 * shadow2D(cascades[i], vec3(gl_TexCoord[0].st, 0.75)).r;
    gl_FragColor = sum;
}
