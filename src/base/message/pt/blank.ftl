# Uma imagem vazia, preta ou branca, ou que contém NaN.

symptom-and-cause = { $symptom }: { $cause }

## Sintomas

picture-empty = a imagem está vazia
picture-only-background = a imagem só mostra a cor do fundo
picture-black = os objetos estão todos pretos
picture-white = os objetos estão todos brancos
picture-nan = a cor é NaN (não é um número) em { $percent }% dos pixels dos objetos

## Causas

blank-no-objects = a cena não tem nenhum objeto
    .help = acrescente uma tabela `[[object]]` ao arquivo de cena
blank-no-lights = a cena não tem nenhuma luz
    .help = acrescente uma tabela `[[light]]` ao arquivo de cena
blank-position-never-written = o vertex shader nunca escreve em `gl_Position`
    .help = termine `main` com uma linha como `gl_Position = ftransform();`
blank-color-never-written = o fragment shader não escreve a cor nesse ponto
    .help = dê um valor à cor em todos os caminhos de `main`
blank-outside-view = todos os vértices rastreados estão fora de vista; o primeiro tem `gl_Position` = { $value }
    .help = um vértice está à vista quando x, y e z ficam entre −w e w: confira as matrizes, a ordem delas e a câmera
blank-behind-eye = todos os vértices rastreados estão fora de vista, atrás da câmera; o primeiro tem `gl_Position` = { $value }
    .help = w precisa ser maior que 0: confira a ordem das matrizes e se o quarto número da posição é 1
blank-one-point = todos os vértices rastreados estão no mesmo lugar, `gl_Position` = { $value }
    .help = a posição precisa depender do vértice, por exemplo de `ff_Vertex`
blank-no-area = os triângulos estão à vista, mas não cobrem nenhum pixel; o primeiro vértice tem `gl_Position` = { $value }
    .help = talvez estejam achatados, sejam muito pequenos ou fiquem exatamente no plano distante, onde z é igual a w
blank-discarded = o fragment shader descarta todos os fragmentos
blank-uniform-zero = a uniform `{ $name }` ainda vale zero
    .help = defina-a na aba Estado, com `--uniform { $name }=VALUE` ou em `[uniforms]`, em um arquivo de cena
blank-state-zero = `{ $name }` vale zero nesta cena
    .help = mude esse valor na aba Estado ou no arquivo de cena
blank-input-zero = a entrada `{ $name }` vale zero
    .help = confira se o vertex shader escreve nela; um atributo precisa de um papel em `[bind]`, em um arquivo de cena
blank-zero-here = é nesta linha que o valor passa a ser zero ou menos, com `{ $name }` = { $value }
    .help = clique em um pixel da janela para ver cada valor ao lado da sua linha
blank-nan-here = é nesta linha que o valor passa a ser NaN, em `{ $name }`
    .help = NaN surge de `normalize` de um vetor nulo, de 0.0 / 0.0 e de `pow`, `sqrt` ou `log` de um número negativo
blank-bright-here = é nesta linha que o valor fica grande demais, com `{ $name }` = { $value }
    .help = um canal de valor 1 ou mais aparece com a claridade máxima; as cores vão de 0 a 1, e não até 255
