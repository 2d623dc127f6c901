## O que alimenta as entradas próprias de um shader

bound-by-role =
    associados pelo papel:
    { $list }
texture-unit = unidade de textura { $unit }
values-chosen =
    valores escolhidos conforme o uso:
    { $list }
    .help = mude-os no painel, com `--uniform NAME=VALUE` ou em `[uniforms]`
left-unset = sem valor definido, portanto zero: { $list }
    .help = defina uma uniform no painel, com `--uniform NAME=VALUE` ou em `[uniforms]`; dê um papel a qualquer entrada em `[bind]`
uniform-size = a uniform `{ $name }` espera { $wanted } número(s), mas recebeu { $count }
    .help = a vírgula separa os números, e cada número usa ponto decimal, como em 0.5
uniform-unused = os shaders não usam nenhuma uniform própria chamada `{ $name }`
sampler-unit = o sampler `{ $name }` espera uma unidade de textura, de 0 a { $last }
samplers-share-unit = `{ $first }` e `{ $second }` são samplers de tipos diferentes na mesma unidade de textura
bind-unused = `[bind]` cita `{ $name }`, que os shaders não usam
bind-wrong-kind =
    { $kind ->
        [attribute] `[bind]` dá ao atributo `{ $name }` o papel `{ $role }`, que não serve para um atributo
        [matrix] `[bind]` dá à matriz `{ $name }` o papel `{ $role }`, que não serve para uma matriz
        [vector] `[bind]` dá ao vetor `{ $name }` o papel `{ $role }`, que não serve para um vetor
       *[scalar] `[bind]` dá ao escalar `{ $name }` o papel `{ $role }`, que não serve para um escalar
    }
bind-light-number = o número de uma luz vai de 0 a { $last }, como em `light_position[1]`
unknown-role = papel desconhecido: `{ $name }`; o mais parecido é `{ $nearest }`

## A cena padrão de `lentera view`

scene-whole-picture = os shaders trabalham nas coordenadas da própria imagem, por isso desenham um quadrado que a cobre
scene-clip-space = nenhuma matriz posiciona os vértices, por isso o bule é ajustado para caber entre -1 e 1
scene-floor = os shaders leem um mapa de sombras, por isso a cena tem um chão
scene-spot = os shaders leem um cone, por isso a cena tem um spot light
scene-near-lamp = a luz dos shaders enfraquece depressa, por isso a lâmpada fica perto do bule

## O painel

own-uniforms-title = Uniforms do próprio shader
own-attributes-title = Atributos e samplers do próprio shader
reset-value = redefinir
no-role = sem papel
role-light = luz
