#version 330 core
in vec3 posicao, normal;
uniform mat4 modelo, visao, projecao;
uniform mat3 matrizNormal;
out Dados { vec3 posicao; vec3 normal; } saida;
void main() {
    // The name says world space, and the value is in eye space.
    vec4 posicaoMundo = visao * modelo * vec4(posicao, 1.0);
    saida.posicao = posicaoMundo.xyz / posicaoMundo.w; //~ mixed-spaces: posicaoMundo.xyz / posicaoMundo.w => posicao
    saida.normal = matrizNormal * normal; //~ mixed-spaces: matrizNormal * =>
    gl_Position = projecao * posicaoMundo;
}
// fragment
#version 330 core
in Dados { vec3 posicao; vec3 normal; } entrada;
struct Luz { vec3 posicao, cor; };
uniform Luz luzes[3];
uniform vec3 corDoObjeto;
out vec4 cor;
vec3 unitario(vec3 v) { return v / length(v); }
vec3 ilumina(Luz luz, vec3 n, vec3 v) {
    vec3 l = luz.posicao - entrada.posicao; //~ backwards: luz.posicao - entrada.posicao => entrada.posicao - luz.posicao
    float distancia = length(l); //~ unit-distance: (l) => (unitario(l))
    l = unitario(l); //~ not-unit: unitario(l) => l
    float cosseno = dot(n, l);
    if (cosseno <= 0.0) return vec3(0.0);
    vec3 r = 2.0 * cosseno * n - l;
    return luz.cor * (cosseno * corDoObjeto + pow(max(dot(r, v), 0.0), 20.0)) / (1.0 + distancia);
}
void main() {
    vec3 soma = 0.1 * corDoObjeto;
    for (int i = 0; i < 3; i++)
        soma += ilumina(luzes[i], unitario(entrada.normal), unitario(-entrada.posicao)); //~ not-unit: unitario(entrada.normal) => entrada.normal //~ backwards: -entrada.posicao => entrada.posicao
    cor = vec4(soma, 1.0); //~ applied-twice: soma => soma * corDoObjeto
}
