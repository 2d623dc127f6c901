# Exercícios: arquivos, resolução, distribuição e correção.

## Arquivos de exercício

no-such-exercise = o exercício `{ $name }` não existe
    .help = você quis dizer `{ $guess }`? `{ $list }` mostra todos
bad-exercise-name = `{ $name }` não pode ser o nome de um exercício
    .help = renomeie a pasta do exercício, usando só letras, algarismos, `-` e `_`
repeated-exercise-name = já existe outro exercício chamado `{ $name }`: { $first }
    .help = renomeie ou apague a pasta deste exercício
exercise-has-no-scene = um exercício precisa de pelo menos uma cena
unchanged-stage = `unchanged` deve indicar um arquivo `.vert` ou `.frag`
exercise-has-no-start = este exercício não tem `start.{ $extension }`
    .help = acrescente esse arquivo à pasta dele, ou indique um shader dessa etapa com `unchanged = "…"`
exercise-has-no-solution = este exercício não tem `solution.{ $extension }`

## Resolução

exercise-title = Exercício: { $name }
target-look-for = A sua imagem deve ficar igual a esta.
none-started = nenhum exercício foi começado nesta pasta
    .help = `{ $start }` começa o primeiro
not-started = `{ $name }` não foi começado nesta pasta
    .help = `{ $start }` grava os arquivos dele
answer-missing = o arquivo não existe
    .help = `{ $start }` grava o que falta
status-new = novo
status-started = começado
status-solved = resolvido
list-lesson = lição { $number }
side-yours = a sua
side-target = alvo
report-yours = A sua, na cena { $scene }
report-target = Alvo
report-difference = Diferença × { $gain }, pior em { $x },{ $y }
all-solved = Todos os { $count } exercícios estão resolvidos.
cannot-be-checked = o que foi começado pode estar resolvido, mas não é possível verificar: { $cause }
started-before =
    Este exercício já tinha sido começado, então os seus arquivos ficam como estão.
    Para recomeçar um arquivo, apague-o e execute este comando de novo.
file-restored = { $file } foi restaurado
how-to-solve =
    { "  " }edite      { $files }
    { "  " }veja       { $open } (ao vivo, ao lado do alvo)
    { "  " }verifique  { $check }
    { "  " }travou?    { $hint }

    Os nomes ff_ estão declarados em { $includes }, e você pode alterar { $scene } à vontade.
no-such-check-scene = `{ $name }` tem as cenas de 1 a { $count }
hint = { $name }, dica { $number } de { $count }: { $hint }
no-hints = { $name } não tem dicas.
stronger-hint = Para uma dica mais forte, execute: { $command }
still-stuck = Se ainda não conseguir, execute: { $command }
handout-has-no-solution = este exercício foi distribuído sem a solução

## Verificação

solved = { $name }: resolvido
solved-provisionally = { $name }: resolvido (provisório)
refused = { $name }: não passou
failed = { $name }: não passou. { $summary }
picture-differs = Na cena { $scene }, { $wrong } dos { $covered } pixels dos objetos diferem do alvo.
objects-missing = Faltam objetos na sua imagem.
objects-misplaced = Os seus objetos não estão onde estão os do alvo.
pixels-black = A sua imagem está preta onde o alvo não está.
pixels-too-dark = Onde a sua imagem está errada, ela está escura demais.
pixels-too-bright = Onde a sua imagem está errada, ela está clara demais.
pixels-mixed = Algumas partes estão escuras demais, e outras, claras demais.
first-scene-is-right = A cena 1 está certa.
wrong-value = `{ $name }`, na linha { $line }, vale { $yours } e deveria valer { $right }, no pixel { $x },{ $y } da cena { $scene }
wrong-value-at-vertex = `{ $name }`, na linha { $line }, vale { $yours } e deveria valer { $right }, em um vértice do triângulo que deve aparecer no pixel { $x },{ $y } da cena { $scene }
wrong-color = a cor vale { $yours } e deveria valer { $right }, no pixel { $x },{ $y } da cena { $scene }; não se sabe de nenhum valor anterior que esteja errado
difference-begins = a diferença começa na linha { $line }
worst-pixel = O pior pixel está em { $x },{ $y }. Ele vale { $yours } e deveria valer { $target }.
see-report = Este arquivo mostra a sua imagem, o alvo e a diferença entre eles: { $file }
see-scene = Para ver por que um pixel está errado, execute isto e clique nele: { $open }
check-is-provisional = esta verificação é provisória, porque compara com imagens gravadas; quem decide é a correção do seu professor
next-exercise = Para o próximo exercício, se ainda houver algum, execute: { $start }
not-solved = `{ $name }` ainda não está resolvido
    .help = para uma dica, execute `{ $hint }`
several-not-solved = ainda por resolver: { $left } dos { $checked } que foram começados

## Validação e distribuição

exercise-is-sound = { $name }: válido. O código inicial falha, a solução passa e a primeira cena mostra a lacuna.
exercise-is-unsound = { $name }: inválido
unsound-exercises =
    { $count ->
        [one] um exercício é inválido
       *[other] { $count } exercícios são inválidos
    }
solution-fails = a solução não passa
solution-not-repeatable = a solução desenha uma imagem diferente a cada vez
    .help = procure uma variável que seja lida antes de receber um valor
solution-draws-nothing = a solução não desenha nada nesta cena, então uma resposta vazia passaria
start-includes-solution = o shader inicial inclui a solução
start-passes = os shaders iniciais já passam
    .help = deixe neles uma lacuna que altere a imagem
gap-hidden = a lacuna não aparece na primeira cena, que é a que os alunos veem
    .help = ela aparece na cena { $scene }: ponha essa em primeiro lugar
start-does-not-draw = os shaders iniciais não desenham, então o aluno não veria a lacuna
    .help = se a ideia é que os alunos encontrem este erro, escreva `kind = "mistake"`
no-task = o shader inicial não traz o enunciado
    .help = escreva-o em comentários `//`, abaixo da linha `#version`
only-one-scene = com uma só cena, uma resposta pode passar apenas copiando os números dessa cena
    .help = acrescente uma cena com outra câmera, outra luz e outro material
handout-file-differs = este arquivo já existe e é diferente do que seria distribuído, então nada foi gravado
    .help = indique outra pasta com --out
handout-written =
    { $folder } foi gravada

    Entregue aos alunos a pasta { $out }. Dentro dela, eles executam:

    { "  " }lentera exercise open { $name }
    { "  " }lentera exercise check { $name }
handout-task-page =
    # Exercício `{ $name }`

    { $task }

    Edite { $files } nesta pasta até que a sua imagem fique igual a esta:

    ![O alvo]({ $picture })

    Execute estes comandos nesta pasta:

    ```sh
    lentera exercise open    # mostra a sua imagem ao lado do alvo e recarrega quando você salva
    lentera exercise hint
    lentera exercise check   # provisório: quem decide é a correção do professor
    ```

    Entregue esta pasta, ou um arquivo zip com ela. Não renomeie os shaders.

## Correção

not-a-student = isto não é uma pasta nem um arquivo zip, por isso não é corrigido
    .help = ponha os arquivos de cada aluno em uma pasta própria
no-students = não há nenhum aluno aqui
    .help = indique a pasta que tem uma pasta ou um arquivo zip para cada aluno
no-answers-found = nenhum aluno tem um arquivo com o nome de um exercício
    .help = a resposta ao exercício NAME se chama NAME.vert ou NAME.frag
no-scratch = não foi possível criar uma pasta temporária: { $cause }
zip-unreadable = não foi possível ler o arquivo zip: { $cause }
zip-too-large = o arquivo zip tem conteúdo demais, e só uma parte foi lida
other-archive = o Lentera só abre arquivos zip, por isso { $file } não foi lido
too-many-files = este aluno tem mais de { $limit } arquivos, e os demais não foram lidos
several-answers = há várias respostas: { $chosen } foi avaliada, e { $other } não
half-answer = falta { $missing } ao lado de { $found }
not-handed-in = nenhuma resposta foi entregue
path-not-unicode = o nome de uma das pastas da resposta não é um texto válido: renomeie-a
answer-too-slow = a resposta foi interrompida depois de { $seconds } s; talvez tenha um laço que nunca termina
answer-crashed = o driver de vídeo falhou com esta resposta
cannot-start-worker = não foi possível iniciar uma segunda cópia do Lentera para avaliar as respostas: { $cause }
worker-failed = a cópia do Lentera que avalia as respostas parou
    .help = execute `lentera exercise verify` para ver se as soluções desenham
cannot-grade =
    não é possível corrigir `{ $name }`:
    { $cause }
grade-failures =
    { $count ->
        [one] uma resposta entregue não passou
       *[other] { $count } respostas entregues não passaram
    }
    .help = acrescente --reasons para ver cada motivo por inteiro

## Conversões

port-does-not-link = do jeito que estão escritas, as duas etapas não passariam na ligação (link) do core
    .help = cada `in` daqui precisa de um `out` de mesmo nome e tipo no vertex shader
port-legacy-word = `{ $word }` é do GLSL antigo e não existe no GLSL core
port-not-ported = este shader ainda não foi convertido
    .help = um shader convertido começa com `#version 330 core` e não tem nomes antigos
