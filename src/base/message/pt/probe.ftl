# A sonda e a pintura de uma variável.

probe-not-in-legacy = a sonda não consegue enxergar dentro do OpenGL antigo do driver
probe-unsteady = o shader não se comportou da mesma forma em duas execuções
    .help = talvez ele leia uma variável que não recebeu valor
probe-unknown-triangle = a sonda não encontra o triângulo sob este pixel, pois o pixel muda de um desenho para outro
    .help = talvez o shader leia uma variável que não recebeu valor
paint-usage = esperava-se uma variável, com ou sem a linha, como NdotL:21
paint-line-gone = a linha que dava valor a `{ $name }` não existe mais
paint-not-on-line = `{ $name }` não recebe valor na linha { $line }
    .help = { $count ->
        [one] ela está na linha { $lines }
       *[other] ela está nas linhas { $lines }
    }
paint-unknown-variable = os shaders não dão valor a nenhuma variável `{ $name }`

## A legenda é um assunto seguido de uma lista de orações.

legend = { $subject }: { $clauses }
legend-empty = { $subject }: não há nada à vista
legend-on-line = { $name }, linha { $line }
legend-on-turn = { $name }, linha { $line }, iteração { $turn }
legend-grey = preto é { $low } e branco é { $high }
legend-red-green = vermelho e verde vão de { $low } a { $high }
legend-colors = vermelho, verde e azul vão de { $low } a { $high }
legend-first-three = os três primeiros números como vermelho, verde e azul, de { $low } a { $high }
legend-outlier = alguns pixels chegam a { $value }
legend-nan = listras magenta são NaN
legend-infinite = listras amarelas são infinito
legend-unreached = os pixels em xadrez nunca chegam a essa linha
