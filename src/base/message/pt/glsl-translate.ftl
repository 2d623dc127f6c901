# As duas etapas em conjunto, o log do driver e os shaders antigos.

## As duas etapas

input-without-output = o fragment shader lê `{ $name }`, que o vertex shader não repassa
    .help = declare `{ $declaration }` no vertex shader e escreva nela
variable-is-no-output = no vertex shader, `{ $name }` é uma variável comum: troque a declaração dela por `{ $declaration }`, antes de `main`
input-without-vertex-shader = o fragment shader lê `{ $name }`, mas nenhum vertex shader escreve nela
    .help = informe também o vertex shader que acompanha este arquivo
input-never-written = o fragment shader lê `{ $name }`, mas o vertex shader nunca escreve nela
    .help = o valor dela é indefinido enquanto o vertex shader não tiver uma linha `{ $name } = …;`
input-hidden = no vertex shader, uma variável local de mesmo nome a oculta
built-in-varying-never-written = o vertex shader nunca escreve em `{ $name }`, que a etapa de fragmentos lê
    .help = o OpenGL deixa o valor indefinido; aqui ele é zero
types-differ-between-stages = `{ $name }` é `{ $here }` aqui, mas é `{ $there }` no vertex shader
    .help = use o mesmo tipo nos dois shaders
other-stage-declares =
    { $stage ->
        [vertex] o vertex shader tem `{ $name }`, mas cada shader precisa da sua própria declaração: acrescente `{ $declaration }` antes de `main`
       *[fragment] o fragment shader tem `{ $name }`, mas cada shader precisa da sua própria declaração: acrescente `{ $declaration }` antes de `main`
    }
pass-from-vertex = só o vertex shader tem `{ $name }`: repasse o valor em uma varying
other-interpolation = a outra etapa declara `{ $name }` como `{ $qualifiers }`
    .help = aqui ela também é lida dessa forma

## O driver

driver-gives-no-reason = o driver não compila este shader e não diz o motivo
shaders-do-not-link = a ligação (link) dos shaders falhou: { $log }
previous-line-lacks-semicolon = se esta linha parece certa, talvez falte o ponto e vírgula da anterior

## Shaders antigos

legacy-word = `{ $name }` é GLSL antigo, que alguns drivers recusam com este `#version`
    .help = o nome no GLSL core é `{ $core }`
legacy-output = `{ $name }` é GLSL antigo, que alguns drivers recusam com este `#version`
    .help = declare `{ $declaration }` antes de `main` e escreva em `{ $core }`
legacy-state = `{ $name }` é GLSL antigo, que alguns drivers recusam com este `#version`
    .help = o nome no GLSL core é `{ $core }`, declarado por `#include "../include/{ $file }"`
legacy-variable = `{ $name }` é GLSL antigo, que alguns drivers recusam com este `#version`
    .help = o nome no GLSL core é `{ $core }`, que você precisa declarar; `lentera port` faz isso por você
works-on-copy = o shader trabalha sobre uma cópia, `{ $copy }`
declared-as-zero = a variável é declarada como `{ $name } = { $zero }`
shadow-alpha = com o GL_DEPTH_TEXTURE_MODE inicial do OpenGL, esta componente é sempre 1
    .help = ela é mantida em 1; o resultado da comparação está em `.r`
more-warnings =
    { $count ->
        [one] há mais 1 aviso
       *[other] há mais { $count } avisos
    }

## `lentera port`

macros-not-kept = não é possível manter as macros deste arquivo
    .help = ele é gravado com as macros expandidas e sem comentários
ported-to-later-version = o arquivo é gravado como `{ $version }`, pois pode precisar de mais que o GLSL 3.30
clip-vertex-has-no-effect = o OpenGL core não recorta por `gl_ClipVertex`, então `ff_ClipVertex` não tem efeito
    .help = para cada plano i em uso, escreva `gl_ClipDistance[i] = dot(plane, ff_ClipVertex);`
required-inputs = o seu programa precisa fornecer estes valores
    .help =
        defina-os pelo nome, como estão declarados:
        { $table }
required-input-row = {"  "}{ $declaration }  { $origin }
required-input-rows =
    { $first }
    { $rest }
origin-unchanged = como antes
origin-renamed = antes se chamava `{ $name }`
origin-with-fields = { $origin }: { $fields }
origin-two-side = GL_VERTEX_PROGRAM_TWO_SIDE; false se não for definido
origin-matrix =
    { $matrix ->
        [ModelView] a matriz GL_MODELVIEW
        [Projection] a matriz GL_PROJECTION
        [Texture] a matriz GL_TEXTURE de cada unidade
       *[ModelViewProjection] projeção * ModelView
    }
origin-matrix-form =
    { $form ->
        [Inverse] { $matrix }, invertida
        [Transpose] { $matrix }, transposta
       *[InverseTranspose] { $matrix }, invertida e transposta
    }
origin-normal-matrix = a transposta da inversa do bloco 3x3 superior da matriz ModelView
origin-normal-scale = o fator de GL_RESCALE_NORMAL
origin-light = glLight, no espaço da câmera
origin-point = glPointSize e glPointParameter
origin-scene-color = emissão + ambiente do material * ambiente de glLightModel
origin-light-product = cores de glLight * cores de glMaterial

## A sonda

probe-cannot-follow = a sonda não consegue acompanhar este shader
probe-version-limit = a sonda conhece o GLSL até a versão 3.30
probe-unknown-type = o tipo de `{ $name }` é desconhecido
