# `lentera check`.

help-check-shaders = Encontra os erros dos shaders e os enganos na iluminação deles. Não precisa de OpenGL
help-check-files = Shaders, ou programas, páginas web e notebooks que contenham shaders. Uma etapa dada sozinha é verificada com a outra etapa de mesmo nome
help-check-program = O programa a verificar, quando os arquivos têm vários [padrão: todos]
help-check-shadows = Os shaders leem um mapa de sombras com as uniforms da lição 7
help-check-scene = Um arquivo de cena cuja tabela [bind] diz o que são as entradas dos shaders
help-check-findings-json = Imprime os erros e os achados em JSON
help-check-short = Imprime uma linha por mensagem, para um editor ler
overview-check = Encontre os enganos na iluminação dos seus shaders:

check-found-nothing = Nenhum engano foi encontrado.
check-found-errors = { $count ->
        [one] a verificação encontrou 1 erro
       *[other] a verificação encontrou { $count } erros
    }
check-only-included = este arquivo não tem `main`, por isso é só uma parte de um shader
    .help = verifique o shader que o inclui
check-one-stage = a iluminação não foi verificada, pois falta a outra etapa
    .help = passe o vertex shader e o fragment shader juntos
check-too-large = a iluminação não foi verificada, pois os shaders são grandes demais para acompanhar
check-needs-driver = o shader pode usar GLSL posterior à versão 3.30, então só um driver pode dizer se isto é um erro: { $cause }
    .help = desenhe-o com `lentera view`
