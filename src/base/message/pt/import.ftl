# Leitura de modelos e imagens.

import-empty-file = o arquivo está vazio
import-lfs-pointer = isto é um ponteiro do Git LFS, e não o arquivo em si
    .help = execute `git lfs pull`
import-web-page = isto é uma página web, e não o arquivo em si
    .help = baixe-o de novo, pelo link da página para o arquivo bruto (raw)

## Modelos de qualquer formato

model-unknown-format = este não é um formato de modelo que o Lentera leia
    .help = exporte o modelo como .glb, .gltf, .obj, .ply, .off ou .stl
model-needs-converting = o Lentera não lê modelos { $format }
    .help =
        converta-o para GLB, que preserva os materiais e as texturas: `assimp export SEU_MODELO model.glb`
        ou importe-o no Blender e escolha Arquivo > Exportar > glTF 2.0 (File > Export)
model-is-blender-file = o Lentera não lê os arquivos próprios do Blender
    .help = abra-o no Blender e escolha Arquivo > Exportar > glTF 2.0 (File > Export)
model-companion-missing = `{ $name }` não foi encontrado
    .help = mantenha o modelo junto dos arquivos que foram exportados com ele
model-no-triangles = o modelo não tem triângulos
    .help = pontos e linhas não são desenhados, então exporte o modelo com as faces
model-no-area = nenhuma face do modelo tem área
model-too-many-triangles = o modelo passa do limite de { $millions } milhões de triângulos
model-too-many-vertices = o modelo passa do limite de { $millions } milhões de vértices
model-too-many-corners = a face passa do limite de { $limit } cantos
model-too-many-materials = o modelo tem mais de { $limit } materiais, por isso é desenhado com o material do objeto e sem as texturas
    .help = as cores dele ainda chegam ao shader, como cores de vértice
model-too-many-pictures = as texturas do modelo passam do limite de { $count } imagens ou { $memory } MiB, e as demais são ignoradas
    .help = reduza as imagens
model-texture-left-out = { $cause }; o modelo é desenhado sem esta textura
model-more-textures-left-out =
    { $count ->
        [one] mais uma textura não pôde ser lida e foi ignorada
       *[other] mais { $count } texturas não puderam ser lidas e foram ignoradas
    }
model-far-from-origin = o modelo está tão longe da origem, para o tamanho que tem, que perde detalhes
    .help = centralize-o, ou carregue-o com `--model`
model-inside-out = a maioria das faces do modelo está voltada para dentro, por isso ele pode parecer escuro visto de fora
    .help = vistos de frente, os cantos de uma face devem seguir o sentido anti-horário; inverta as faces em um programa de modelagem
model-bad-normals = as normais nulas, NaN ou infinitas foram recalculadas (cantos: { $count })
model-bad-uvs = as coordenadas de textura NaN ou infinitas foram substituídas
model-short-faces-skipped = as faces com menos de 3 cantos são ignoradas (faces: { $count })
model-extra-data = o arquivo contém mais do que o cabeçalho diz, e o restante não é lido
    .help = confira as quantidades de vértices e de faces no cabeçalho
model-lines-cut-short = o arquivo está incompleto: o cabeçalho anuncia { $expected } linhas de dados, e há { $found }
model-bytes-cut-short = o arquivo está incompleto: termina depois de { $size } bytes
model-fault-at-byte = no byte { $byte }: { $cause }
model-expected-number = esperava-se um número (com ponto decimal, não vírgula), mas veio `{ $found }`
model-expected-count = esperava-se um número inteiro não negativo, mas veio `{ $found }`
model-wrong-number-count = esta linha tem a quantidade errada de números: deveria ter { $expected }, mas tem { $found }
model-line-too-short = faltam números nesta linha
model-number-is-nan = este valor é NaN (não é um número)
model-number-is-infinite = este número é infinito
model-number-too-large = este número é grande demais para um float de 32 bits
model-no-such-vertex = o vértice { $index } não existe: o arquivo tem { $count }, contados a partir de 0

## OBJ e MTL

obj-unknown-statement = isto não é uma instrução de OBJ; ela é ignorada, assim como as outras semelhantes
obj-bad-corner = `{ $word }` não é um canto de face
    .help = escreva `v`, `v/vt`, `v//vn` ou `v/vt/vn`, com números inteiros
obj-short-face = uma face precisa de 3 cantos; esta é ignorada, assim como as outras semelhantes
obj-vertex-zero = o vértice 0 não existe: o OBJ conta a partir de 1
obj-no-earlier-vertex = o vértice { $index } não existe: só há { $count } antes desta linha
obj-no-such-vertex = o vértice { $index } não existe: o arquivo tem { $count }
obj-no-such-uv = a coordenada de textura { $index } não existe: o arquivo tem { $count }, e o OBJ conta a partir de 1
    .help = o Lentera calcula as coordenadas de textura que faltam
obj-no-such-normal = a normal { $index } não existe: o arquivo tem { $count }, e o OBJ conta a partir de 1
    .help = o Lentera calcula as normais que faltam
obj-curves-left-out = as curvas e superfícies de forma livre são ignoradas
    .help = converta-as em malha de polígonos antes de exportar o modelo
mtl-left-out = { $cause }; o modelo é desenhado sem os materiais deste arquivo
mtl-line-skipped = { $cause }; a linha é ignorada
mtl-undefined = nenhuma biblioteca define o material `{ $name }`

## PLY, OFF e STL

ply-no-signature = um arquivo PLY deve começar com a linha `ply`
ply-unknown-format = o formato deve ser `ascii`, `binary_little_endian` ou `binary_big_endian`
ply-unknown-type = `{ $word }` não é um tipo do PLY
    .help = os tipos são char, uchar, short, ushort, int, uint, float e double
ply-property-before-element = uma `property` deve vir depois de um `element`
ply-header-too-long = o cabeçalho passa do limite de { $limit } elementos, propriedades e texturas
ply-no-header-end = o cabeçalho não termina com a linha `end_header`
ply-no-position = o cabeçalho não tem um elemento `vertex` com as propriedades `x`, `y` e `z`
ply-no-vertex-indices = o elemento `face` não tem a propriedade de lista `vertex_indices`
ply-line-too-long = esta linha tem mais números do que o cabeçalho atribui a um vértice
    .help = confira no cabeçalho a quantidade de vértices e as propriedades deles
off-unknown-keyword = esperava-se `OFF`, mas veio `{ $word }`
    .help = o Lentera lê arquivos OFF tridimensionais, inclusive com os prefixos `ST`, `C` e `N`
stl-unknown-word = `{ $word }` não é uma palavra-chave do STL
stl-too-few-corners = uma faceta precisa de 3 vértices, e esta tem { $count }
stl-cut-short = o arquivo está incompleto: termina no meio de uma faceta
stl-no-end = o arquivo não tem `endsolid`, então pode estar incompleto

## glTF

gltf-fault-at = { $place }: { $cause }
gltf-invalid = isto não é glTF válido: { $cause }
gltf-help-nan = o JSON não permite NaN nem Infinity
gltf-help-cut-short = o arquivo parece estar incompleto
gltf-other-version = isto é glTF { $version }, e o Lentera lê glTF 2
glb-no-json-chunk = o primeiro bloco do arquivo GLB não é JSON
gltf-unsupported-extension = o modelo exige a extensão { $name }, que o Lentera não lê
    .help = exporte o modelo de novo, sem essa extensão
gltf-help-draco = exporte o modelo de novo, com a compressão Draco desativada
gltf-help-meshopt = exporte o modelo de novo, sem compressão
gltf-help-texture-format = exporte o modelo de novo, com texturas PNG ou JPEG
gltf-no-such-entry = { $list }[{ $index }] não existe: o arquivo tem { $count }
gltf-unknown-value = { $value } não é um `{ $key }` do glTF
gltf-remote-file = `{ $name }` não foi encontrado
    .help = o Lentera não baixa nada, então ponha o arquivo ao lado do modelo
gltf-bad-base64 = os dados em base64 estão corrompidos: { $cause }
gltf-buffer-has-no-data = não tem `uri`, e nenhum bloco do GLB o contém
gltf-image-has-no-data = não tem `uri` nem `bufferView`
gltf-buffers-too-large = os buffers passam do limite de { $limit } MiB
gltf-buffer-too-short = termina no byte { $end }, mas buffers[{ $index }] só tem { $size }
gltf-view-too-short = precisa de { $needed } bytes, mas bufferViews[{ $view }] tem { $size }
gltf-elements-overlap = os elementos, de { $size } bytes, se sobrepõem com um `byteStride` de { $stride }
gltf-wrong-type = o tipo é { $found }, mas { $user } precisa de { $expected }
gltf-too-many-elements = passa do limite de { $millions } milhões de elementos
gltf-indices-not-unsigned = os índices devem ser inteiros sem sinal
gltf-sparse-indices-out-of-order = os índices devem ser crescentes e menores que { $count }
gltf-no-such-vertex = o índice { $slot } é { $vertex }, mas só há { $count } vértices
gltf-attribute-length = { $name } tem { $count } elementos, mas POSITION tem { $expected }
gltf-bad-attribute = não é possível usar o { $name } do vértice { $vertex }: { $cause }
gltf-node-repeated = tem dois pais, ou é ancestral de si mesmo
gltf-transform-not-finite = a transformação é infinita ou NaN
gltf-color-not-finite = uma das cores é infinita
gltf-too-few-bind-matrices = tem { $joints } juntas, mas só { $matrices } matrizes inversas de vinculação (inverse bind matrices)
gltf-no-such-joint = o vértice { $vertex } segue a junta { $joint }, mas a skin só tem { $count }

## Imagens

picture-unknown-format = isto não é uma imagem PNG, JPEG, BMP, TGA ou PPM
picture-unsupported-format = o Lentera não lê imagens { $format }
    .help = salve-a como PNG ou JPEG
picture-unsupported-kind = não é possível ler este tipo de { $format }: { $cause }
picture-damaged = a imagem { $format } está corrompida: { $cause }
picture-cut-short = a imagem { $format } está cortada: o arquivo está incompleto
picture-too-large = a imagem tem { $width }x{ $height }, acima do limite de { $limit } por lado
picture-has-no-pixels = a imagem tem { $width }x{ $height }, ou seja, nenhum pixel
picture-too-large-for-driver = uma imagem de { $size } passa do limite deste driver, que é de { $limit } por lado
ppm-bad-maximum = o valor máximo de uma amostra deve ser de 1 a 65535, e não { $found }
