#version 120
// The legacy twin of ../specular.vert, on the driver's own built-in state.

void main()
{
    vec3 N = normalize(gl_NormalMatrix * gl_Normal);
    vec3 L = normalize(gl_LightSource[0].position.xyz);
    float NdotL = dot(N, L);

    vec3 base = gl_FrontMaterial.emission.rgb
              + gl_LightModel.ambient.rgb * gl_FrontMaterial.ambient.rgb;
    vec3 ambient = gl_LightSource[0].ambient.rgb * gl_FrontMaterial.ambient.rgb;
    vec3 diffuse = gl_LightSource[0].diffuse.rgb * gl_FrontMaterial.diffuse.rgb * max(NdotL, 0.0);

    vec3 specular = vec3(0.0);
    if (NdotL > 0.0) {
        vec3 H = gl_LightSource[0].halfVector.xyz;
        float shininess = gl_FrontMaterial.shininess;
        float gloss = shininess == 0.0 ? 1.0 : pow(max(dot(N, H), 0.0), shininess);
        specular = gl_LightSource[0].specular.rgb * gl_FrontMaterial.specular.rgb * gloss;
    }

    vec3 color = base + ambient + diffuse + specular;
    gl_FrontColor = vec4(color, gl_FrontMaterial.diffuse.a);
    gl_Position = ftransform();
}
