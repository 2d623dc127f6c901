# Os nomes e os tipos de um shader.

## Consertos. Em um shader antigo são avisos, e um dos quatro primeiros substitui o `.help`.

read-as = isto é lido como `{ $fixed }`
read-without = isto é lido sem `{ $word }`
read-as-version = isto é lido como se houvesse `#version { $version }`
left-out = isto é ignorado
needs-version = `{ $feature }` exige o GLSL { $version }
    .help = comece o shader com `#version { $number }`
construct-needs-version =
    { $construct ->
        [array] um construtor de array exige o GLSL 1.20
        [matrix] uma matriz construída a partir de outra exige o GLSL 1.20
        [uniform] o valor inicial de uma uniform exige o GLSL 1.20
       *[macro] esta macro põe um int no lugar de um float, o que exige o GLSL 1.20
    }
cg-word = `{ $name }` é Cg ou HLSL, e não GLSL
    .help = escreva `{ $fixed }`
c-word = o GLSL não tem `{ $word }`
    .help = apague essa palavra
c-unsigned = o GLSL não tem `unsigned`
    .help = escreva `uint`
c-cast = o GLSL usa construtores, e não casts
    .help = escreva `{ $fixed }`
number-suffix = esta versão do GLSL não tem o sufixo usado em `{ $number }`
    .help = escreva `{ $fixed }`
scalar-swizzle = `{ $value }` é `{ $ty }`, e o swizzle de um escalar exige o GLSL 4.20
    .help = escreva `{ $fixed }`
brace-list = uma lista entre chaves exige o GLSL 4.20
    .help = escreva `{ $fixed }`
int-not-converted = esta versão do GLSL não converte `{ $found }` em `{ $wanted }` aqui
float-division-in-old-version = aqui o GLSL 1.20 divide floats, enquanto o 3.30 dividiria ints
value-not-constant = o valor de `{ $name }` não é uma constante
    .help = apague `const`
integer-not-flat = um inteiro não pode ser interpolado
    .help = comece esta declaração com `flat`, nos dois shaders
hides-parameter = `{ $name }` já é um parâmetro
    .help = escolha outro nome, ou apague o tipo para alterar o parâmetro
read-as-new-variable = isto é lido como uma nova variável, que oculta o parâmetro
built-in-declared = `{ $name }` é um nome predefinido e não deve ser declarado
    .help = apague esta declaração
local-prototype = desde o GLSL 1.20, um protótipo não pode ficar dentro de uma função
    .help = mova-o para antes da função
moved-above-function = ele é movido para antes da função
stray-semicolon = um `;` não pode ficar sozinho fora das funções
    .help = apague-o

## Nomes

not-declared = o nome `{ $name }` não foi declarado
    .help = confira a grafia, ou declare-o com o tipo antes desta linha
needs-include = o nome `{ $name }` não foi declarado
    .help = acrescente `#include "../include/{ $file }"` abaixo da linha `#version`
declare-here = para criar uma variável, escreva primeiro o tipo: `{ $ty } { $name } = …`
declare-output = para que seja a cor do pixel, acrescente `out { $ty } { $name };` antes de `main`
declared-in-other-block = há uma variável com esse nome, mas ela só existe dentro das chaves ou da função que a declara
declared-later = a declaração está mais abaixo: mova-a para antes desta linha
type-as-value = `{ $name }` é um tipo, e não um valor
    .help = depois dele deve vir um nome, em uma declaração, ou `(…)`, em um construtor
function-as-value = `{ $name }` é uma função, e não um valor
    .help = chame-a com os argumentos: `{ $name }(…)`
variable-as-function = aqui `{ $name }` é uma variável, por isso não pode ser chamada
    .help = se a intenção é multiplicar, escreva `{ $name } * (…)`
variable-hides-function = a variável `{ $name }` oculta a função de mesmo nome
    .help = dê outro nome à variável
other-stage-only =
    { $stage ->
        [vertex] um vertex shader não tem `{ $name }`
       *[fragment] um fragment shader não tem `{ $name }`
    }
vertex-color-name = a cor de um vertex shader é `gl_FrontColor`
fragment-color-names = leia `gl_Color` e escreva em `gl_FragColor`
pass-tex-coord = escreva esse valor em `gl_TexCoord[0]` no vertex shader e leia essa variável aqui
only-in-fragment = isso só existe no fragment shader
only-in-vertex = isso só existe no vertex shader: repasse o valor em uma varying
unknown-type = o tipo `{ $name }` não existe
unknown-function = a função `{ $name }` não existe
defined-later = ela é definida mais abaixo: mova-a para antes da primeira chamada
later-glsl = `{ $name }` pertence ao GLSL 4.00 ou posterior
    .help = o curso usa o GLSL 3.30, que não tem nada com esse nome
unknown-field = `{ $owner }` não tem o campo `{ $name }`
    .help = os campos são { $fields }
no-such-component = `{ $owner }` é `{ $ty }`, que não tem `.{ $name }`
pick-element = escolha primeiro um elemento: `{ $fixed }`
swizzle-letters = use até quatro letras de um destes conjuntos: { $sets }
declared-twice = o nome `{ $name }` foi declarado duas vezes
    .help = para alterar a variável, não escreva o tipo antes dela; para criar outra, escolha outro nome
field-declared-twice = esta struct tem dois campos chamados `{ $name }`
reserved-prefix = `{ $name }` começa com `gl_`, que é reservado aos nomes predefinidos
    .help = escolha outro nome

## Valores

wrong-type = `{ $value }` tem o tipo errado: deveria ser `{ $wanted }`, mas é `{ $found }`
wrong-type-for = o valor para `{ $name }` tem o tipo errado: deveria ser `{ $wanted }`, mas é `{ $found }`
wrong-type-here = este valor tem o tipo errado: deveria ser `{ $wanted }`, mas é `{ $found }`
add-components = informe as componentes que faltam: `{ $fixed }`
use-dot = `*` multiplica vetores componente a componente; para o produto interno, escreva `{ $fixed }` em vez de `{ $product }`
sizes-differ = os tamanhos são diferentes: `{ $first }` é `{ $left }`, mas `{ $second }` é `{ $right }`
    .help = dê aos dois vetores o mesmo número de componentes
compare-with-two-equals = `=` atribui um valor; para comparar dois valores, escreva `==`
bad-number = `{ $number }` não é um número que o GLSL consiga ler
    .help = um nome não pode começar com algarismo, e um produto precisa de `*`
list-length = a quantidade de valores, { $count }, não corresponde a `{ $ty }`
field-count = `{ $name }` precisa de um valor por campo, ou seja, { $count }, mas recebeu { $given }
cannot-construct = não é possível construir `{ $name }` a partir de ({ $given })
component-count = `{ $name }` espera { $count } componente(s), mas recebeu { $given }
    .help = os argumentos são ({ $types }); o total de componentes deve ser { $count }
no-overload = `{ $name }` não pode ser chamada com ({ $given })
    .help =
        { $count ->
            [one] ela aceita { $forms }
           *[other] as listas de argumentos mais parecidas que ela aceita são { $forms }
        }
bad-operand = `{ $operator }` não pode ser aplicado a `{ $ty }`
bad-operands = `{ $operator }` não pode combinar `{ $left }` com `{ $right }`
    .help = `{ $first }` é `{ $left }`, e `{ $second }` é `{ $right }`
use-mod = para floats, use `mod(x, y)`
bit-operator-on-bools = `{ $operator }` não pode combinar `bool` com `bool`
    .help = para juntar duas condições, escreva `{ $operator }{ $operator }`
chained-comparison = o lado esquerdo deste `{ $operator }` é uma condição, e não um número
    .help = para testar um intervalo, junte duas comparações: `a < x && x < b`
compare-components = compare uma só componente, ou use `lessThan` ou `greaterThan`
point-or-direction = um ponto é `vec4({ $value }, 1.0)`, e uma direção é `vec4({ $value }, 0.0)`
no-elements = `{ $value }` é `{ $ty }`, que não tem elementos
index-out-of-range = `{ $value }` não tem o elemento { $index }: o último é o { $last }
sampler-index = no GLSL 3.30, um array de samplers exige um índice constante
    .help = escreva uma leitura para cada elemento
length-of-non-array = só um array tem `.length()`
    .help = o comprimento de um vetor é `length({ $value })`
not-assignable = só é possível escrever em uma variável
    .help = o lado esquerdo de `=` deve ser uma variável, ou parte de uma
repeated-component = `.{ $swizzle }` repete uma componente, por isso não pode receber um valor
read-only =
    { $kind ->
        [constant] `{ $name }` é uma constante e não pode ser alterada
        [uniform] `{ $name }` é uma uniform e não pode ser alterada
       *[input] `{ $name }` é uma entrada e não pode ser alterada
    }
    .help = copie-a para uma variável e altere a cópia
color-and-data = um shader pode escrever em `gl_FragColor` ou em `gl_FragData`, mas não nas duas

## Declarações

constant-without-value = a constante `{ $name }` precisa de um valor
varying-with-value = `{ $name }` passa de uma etapa a outra e não pode ter valor inicial
    .help = dê o valor a ela dentro de `main`
void-variable = `{ $name }` não pode ser `void`
attribute-in-fragment = um fragment shader não tem atributos
    .help = leia-o no vertex shader e repasse-o em uma `varying`
qualifier-in-function = uma declaração com `{ $word }` deve ficar fora das funções
    .help = mova esta linha para antes da função
misplaced-qualifier = `{ $word }` não pode ser usado nesta declaração
conflicting-qualifiers = uma declaração não pode ter `{ $first }` e `{ $second }` ao mesmo tempo
bad-array-length = o tamanho de um array deve ser um inteiro constante maior que 0
    .help = use um número, ou um nome declarado como `const int`
array-of-arrays = um array de arrays exige o GLSL 4.30
    .help = use um só array e calcule o índice como `linha * largura + coluna`
array-without-length = aqui o array `{ $name }` precisa de um tamanho
    .help = escreva o tamanho entre os colchetes da declaração
sampler-not-uniform = um sampler só pode ser uma uniform ou um parâmetro de entrada de uma função
    .help = declare-o fora das funções, com `uniform` antes do tipo
block-not-allowed = as entradas de um vertex shader e as saídas de um fragment shader não podem ficar em um bloco
    .help = declare cada uma separadamente
bad-interface-type = `{ $name }` é uma entrada ou uma saída desta etapa, por isso não pode ser `{ $ty }`
    .help = use um float ou um vetor

## Funções e instruções

main-signature = `main` deve ser declarada como `void main()`
no-main = o shader não tem `void main()`
    .help = todo shader começa em uma função que tem exatamente esse nome
defined-twice = `{ $name }` foi definida duas vezes
never-defined = `{ $name }` foi declarada, mas nunca definida
    .help = se outro arquivo a define, informe também esse arquivo, ou use `#include "esse arquivo"`
other-return-type = `{ $name }` foi declarada acima com outro tipo de retorno
too-many-overloads = `{ $name }` tem mais de { $limit } sobrecargas
default-parameter = um parâmetro não pode ter valor padrão
no-return = `{ $name }` deve retornar `{ $ty }`, mas não tem `return`
return-without-value = esta função deve retornar `{ $ty }`
return-with-value = `{ $name }` foi declarada como `void`, por isso não pode retornar um valor
recursion = `{ $name }` chama a si mesma, diretamente ou por meio de outras funções, e o GLSL não permite isso
    .help = use um laço
too-many-calls = com todas as chamadas expandidas, `{ $name }` tem mais de { $limit } palavras e sinais
jump-outside-loop = `{ $word }` está fora de qualquer laço
discard-in-vertex = só um fragment shader pode usar `discard`
switch-not-integer = um `switch` precisa de um inteiro, mas isto é `{ $ty }`
no-first-case = a primeira coisa em um `switch` deve ser um `case` ou `default`
repeated-case = este `switch` tem o mesmo rótulo duas vezes
bad-case = um `case` precisa de um inteiro constante e deve ficar dentro de um `switch`

## Código que compila, mas provavelmente está errado

integer-division = isto divide dois ints, então a parte fracionária se perde antes de o resultado virar float
    .help = escreva `{ $fixed }`
unused-comparison = o resultado desta comparação não é usado
empty-if = este `;` encerra o `if`, então o código que vem depois é sempre executado
    .help = apague o `;`
comma-in-index = só é usado o índice que vem depois desta vírgula
    .help = para dois índices, escreva `[{ $first }][{ $second }]`
position-never-written = o vertex shader nunca escreve em `gl_Position`
    .help = o pipeline fixo faz `gl_Position = ftransform();`
core-position-never-written = o vertex shader nunca escreve em `gl_Position`
    .help = escreva nela a posição do vértice no espaço de recorte, ou nada será desenhado
output-never-written = o shader nunca escreve na saída `{ $name }`
    .help = o valor dela é indefinido enquanto `main` não tiver uma linha `{ $name } = …;`
output-hidden = uma variável local de mesmo nome a oculta: apague o tipo que está antes desse nome
no-color-written = o fragment shader nunca escreve em `gl_FragColor`, por isso não produz cor
no-color-output = o fragment shader não tem saída, por isso não produz cor
    .help = acrescente `out vec4 ff_FragColor;` antes de `main` e escreva a cor nela
output-not-always-written = `{ $name }` recebe um valor aqui, mas não em todos os caminhos de `main`
    .help = nos outros caminhos o valor é indefinido, então dê um valor a ela no início de `main`
not-always-returned = `{ $name }` não retorna um valor em todos os caminhos
    .help = acrescente um `return` no final dela
read-without-value = `{ $name }` é lida antes de receber um valor
    .help = o valor dela é indefinido, então atribua um antes
global-without-value = se o valor vem de fora do shader, comece a declaração com `uniform` ou `in`
