# A busca de shaders nos arquivos passados a `lentera view` e `lentera port`.

no-shader-in-host = não há nenhum shader neste arquivo
    .help =
        se o programa carrega os shaders de outros arquivos, informe esses arquivos
        se ele ilumina com `glLight` e `glMaterial`, escreva essas chamadas como um arquivo de cena e execute `lentera view --scene FILE`
        docs/porting.md (em inglês) traz a chave de cada chamada, em "A program with no shaders"; `lentera init DIR` grava esse guia
named-shaders-missing = não há nenhum shader neste arquivo, e os arquivos de shader que ele cita não estão ao lado dele: { $names }
    .help = encontre esses arquivos e informe-os no lugar deste
no-shader-of-stage = não há nenhum { $stage ->
        [vertex] vertex
       *[fragment] fragment
    } shader neste arquivo
host-unused = não há nenhum shader neste arquivo, por isso ele não é usado
shaders-from-named-files = não há nenhum shader neste arquivo, por isso eles são lidos dos arquivos que ele cita: { $names }
other-stages-left-out = este arquivo tem também um geometry, tessellation ou compute shader, que é ignorado
host-too-complex = este programa gera texto demais para que o Lentera procure shaders nele
    .help = copie os shaders para arquivos próprios
too-many-shaders = este arquivo tem mais de { $limit } shaders
    .help = copie aqueles de que você precisa para arquivos próprios
computed-part = esta parte do shader só é conhecida quando o programa é executado: `{ $code }`
    .help = escreva aqui o valor dela, ou dê a ela um valor constante neste arquivo
embedded-shader-gone = o shader `{ $name }` não está mais neste arquivo
    .help = veja se faltam aspas; depois de acrescentar ou remover um shader, abra o arquivo de novo
several-programs =
    há { $count } programas, e o que está sendo desenhado é `{ $name }`:
    { $rows }
    .help = escolha outro com `--program NAME` ou `--program NUMBER`; na janela, tecle o número dele
no-such-program =
    o programa `{ $word }` não existe; os programas são estes:
    { $rows }
unknown-stage = não dá para saber se { $file } é um vertex shader ou um fragment shader: informe-o com --vert ou --frag
two-shaders-of-stage = { $first } e { $second } são ambos { $stage ->
        [vertex] vertex
       *[fragment] fragment
    } shaders, e cada um tem uma `main`
unknown-dropped-file = não dá para saber que tipo de arquivo é este
    .help = solte uma cena (.toml), um modelo (.obj, .gltf, .glb, .ply, .off, .stl), uma imagem, um shader (.vert, .frag) ou um programa que contenha shaders
version-above-driver = este driver só tem GLSL até a versão { $highest }, então o shader é executado nessa versão, e não na { $asked }
    .help = se o shader não usa nada mais novo, escreva `#version { $highest }`

## `lentera port`

port-needs-folder = vários arquivos precisam de uma pasta de destino: acrescente --out DIR
port-unknown-stage = não dá para saber se isto é um vertex shader ou um fragment shader
    .help = termine o nome dele em .vert ou .frag
port-same-target = { $first } e { $second } seriam ambos gravados aqui
    .help = converta-os para pastas diferentes
port-cannot-make-folder = não foi possível criar a pasta: { $cause }
port-cannot-write = não foi possível gravar o arquivo: { $cause }
port-target-is-input = este é o próprio arquivo de entrada, que uma conversão nunca sobrescreve
    .help = indique outra pasta com --out
port-target-differs = este arquivo já existe e é diferente do resultado da conversão
    .help = apague-o, ou indique outra pasta com --out
port-library = este arquivo não tem `main`, por isso é convertido como parte de uma etapa
    .help = converta todos os arquivos de uma etapa em um só comando, para que combinem entre si
port-function-elsewhere = `{ $name }` não tem corpo neste arquivo, então outro arquivo da etapa precisa defini-la
port-version-of-partner = gravado como `{ $version }`, pois a outra etapa pode precisar dessa versão

## Arquivos de texto

text-is-binary = este é um arquivo binário, e não de texto
text-has-nul = este é um arquivo binário, e não de texto: contém bytes NUL
text-line-too-long = uma linha tem mais de { $limit } MiB
text-ends-in-character = o texto em UTF-{ $bits } termina no meio de um caractere
