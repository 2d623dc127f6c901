# As cenas e os seus arquivos.

scene-empty-name = este nome está vazio
scene-cannot-save = não foi possível salvar a cena: { $cause }
scene-expected-uniform-value = esperava-se um número, um booleano ou uma lista deles
scene-expected-color = uma cor é [vermelho, verde, azul] ou [vermelho, verde, azul, alfa], com ponto decimal, como em 0.5
scene-expected-vector = esperavam-se três números, [x, y, z], com ponto decimal, como em 0.5
scene-expected-position = a posição de uma luz é [x, y, z, w], com w = 1 para um ponto ou w = 0 para uma direção; use ponto decimal, como em 0.5

## Valores sem sentido

scene-bad-exponent = `{ $key }` é { $value }; o OpenGL aceita de 0 a 128
scene-negative = `{ $key }` é { $value }; não pode ser negativo
scene-out-of-range = `{ $key }` é { $value }; pode ir de { $least } a { $most }
scene-too-many-lights = esta é a nona luz, e o OpenGL tem 8 luzes
scene-too-many-objects = a cena tem mais de { $limit } objetos
scene-too-many-parts = juntos, os modelos da cena têm mais de { $limit } partes
scene-too-many-textures = o objeto tem mais de { $limit } `textures`
scene-fog-has-no-depth = `start` e `end` de uma névoa linear são iguais
scene-eye-at-target = `eye` é igual a `target`, então a câmera não olha para lugar nenhum
scene-bad-up = `up` é nulo ou é paralelo à reta que vai de `eye` a `target`
scene-bad-fov = `fov_y` é { $value }; deve ficar entre 0 e 180 graus
scene-bad-near = `near` é { $near }; deve ser maior que 0
scene-bad-far = `far` é { $far }; deve ser maior que `near`, que é { $near }
scene-zero-position = `position` só tem zeros, o que não é nem um ponto nem uma direção
scene-light-too-far = `position` tem um w tão pequeno que a luz fica longe demais; uma direção tem w = 0
scene-bad-cutoff = `spot_cutoff` é { $value }; o OpenGL aceita de 0 a 90, ou 180 para não haver cone
scene-zero-spot-direction = `spot_direction` é nulo, então o cone não aponta para lugar nenhum
scene-zero-attenuation = as três atenuações são 0, o que causa divisão por zero
scene-zero-scale = `scale` tem um zero, o que achata o objeto e o deixa sem normais
scene-unknown-part = `parts` cita `{ $name }`, mas o modelo `{ $model }` não tem nenhuma parte com esse nome
    .help = cada parte tem o nome do seu material no arquivo do modelo

## Arquivos sem efeito

unread-texture = nenhum shader lê esta imagem, que está na unidade de textura { $unit }
    .help = declare uma `uniform sampler2D` e leia-a; os samplers ocupam as unidades na ordem em que são declarados
unread-model-textures = nenhum shader lê as texturas deste modelo, que estão na unidade de textura { $unit }
    .help = declare uma `uniform sampler2D` e leia-a; os samplers ocupam as unidades na ordem em que são declarados
unread-vertex-colors = nenhum shader lê as cores de vértice deste modelo
    .help = elas chegam como `gl_Color`, ou `ff_Color` em um shader core; o pipeline fixo as mostra com `lighting = false`
unread-model = este passo não desenha os objetos da cena, por isso este modelo não aparece

## A aba Estado

panel-model-materials = os do modelo
