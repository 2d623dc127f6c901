# O curso, os arquivos de lição e o desenho de um passo.

not-shaders-tree = isto não é uma árvore de shaders: não contém a pasta de nenhuma lição
    .help = `{ $init }` grava uma em DIR/shaders
no-such-lesson = a lição `{ $word }` não existe
    .help = as lições são { $known }
two-lessons = `{ $word }` pode ser a lição `{ $first }` ou a `{ $second }`
    .help = informe o nome completo da pasta da lição
no-such-step = esta lição não tem o passo `{ $name }`; ela tem { $known }
lesson-has-no-step = esta lição não tem nenhum passo
    .help = acrescente uma tabela `[[step]]` com um `name`
bad-step-name = `{ $name }` não pode ser o nome de um passo
    .help = esse é também o nome dos arquivos de shader do passo, então use só letras, algarismos, `-` e `_`
repeated-step-name = um passo anterior também se chama `{ $name }`
shadows-value = `shadows` deve ser `true`, `false` ou `"cube"`
built-in-shaders = usando os shaders embutidos, que não podem ser editados
    .help = execute `{ $init }` para ter a sua própria cópia e depois execute a lição em DIR
built-in-shaders-no-tool = usando os shaders embutidos, que não podem ser editados
    .help =
        execute `lentera init DIR` para ter a sua própria cópia e depois execute a lição em DIR
        `cargo install --git URL lentera` instala esse programa, sendo URL o repositório do curso
step-not-in-folder = a sua pasta não tem este passo, então ele é desenhado pelos shaders embutidos
    .help = `{ $init }` acrescenta os arquivos que faltam e preserva as suas alterações
no-legacy-twin = este passo não tem versão antiga, então a cena é desenhada pelo verdadeiro pipeline fixo
lesson-skipped = a lição `{ $lesson }` foi pulada, porque o arquivo dela tem um erro
too-many-samples = este driver tem no máximo { $most } amostras por pixel, e não { $wanted }
uniform-type-differs = o programa passa um `{ $given }` a `{ $name }`, mas o shader a declara com outro tipo, por isso ela não é definida
stored-target-other-scene = este alvo é uma imagem gravada, por isso não acompanha mudanças na cena nem na câmera
    .help = tecle R e use a cena como ela foi distribuída
target-is-secret = este é o alvo, por isso as variáveis dele ficam ocultas
view-title = Seus shaders
view-look-for = Salve um arquivo para ver a imagem mudar.

## `lentera` sem argumentos

overview-heading =
    Lentera, um curso de iluminação em OpenGL.
    Siga as lições em ordem: execute uma, leia o capítulo, edite os shaders e salve.
overview-no-files =
    Os capítulos e os shaders não estão nesta pasta. `{ $init }` os grava;
    depois execute as lições em DIR.
overview-exercises = Depois de cada lição, faça os exercícios:
overview-view = Execute os seus próprios shaders, antigos ou core:
overview-port = Reescreva shaders antigos em GLSL core:
overview-help = Todos os comandos e opções:

## `lentera init`

not-a-folder = isto é um arquivo, e não uma pasta
init-kept = { $file } foi mantido, e é diferente do arquivo do curso
init-wrote = { $written } arquivos gravados em { $folder }
init-wrote-some = arquivos gravados em { $folder }: { $written } de { $total }; já existiam e foram mantidos: { $kept }
init-next =
    Agora leia { $chapter } e execute:

    { "  " }cd { $folder }
    { "  " }{ $lesson }

    Uma lição executada nessa pasta recarrega os shaders quando você os salva.
    `{ $tool }` mostra o roteiro do curso.

## O OpenGL antigo

no-legacy-function = este driver não tem o OpenGL antigo: falta a função { $name }
