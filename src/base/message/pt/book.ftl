# As palavras do próprio livro.

book-language-name = Português
book-subtitle = Um curso de iluminação em OpenGL
book-introduction = Leia os capítulos em ordem. Cada um acompanha uma lição: um programa que você executa ao lado do livro e cujos shaders você edita. O manual serve para consulta.
book-chapters = Capítulos
book-manual = Manual
book-contents = Sumário
book-languages = Idiomas
book-previous = Anterior
book-next = Próxima
book-skip-to-text = Pular para o texto
book-switch-theme = Alternar entre claro e escuro
book-not-translated = Esta página ainda não foi traduzida.

# As palavras que um site acrescenta às páginas.

book-lab = Laboratório
book-open-lab = Abrir o laboratório
book-about-lab = Aqui as lições rodam no seu navegador, então não há nada para instalar. As imagens dos capítulos são interativas: você pode girar a cena e editar os shaders dela. O laboratório as mostra em uma página inteira e também tem os exercícios.
book-in-browser = No navegador, pule os comandos de terminal: cada figura é a janela da lição. Edite os shaders nela, e a imagem muda sem que você precise salvar.
book-more-on-browser = Mais sobre o curso no navegador
book-figure-title = O passo { $step }, rodando no laboratório
book-figure-run = Executar este passo
book-figure-starting = O laboratório está iniciando…
book-figure-failed = O laboratório não pôde iniciar. Abra-o em uma página inteira para ver o motivo.
book-figure-whole-page = Abrir em página inteira
book-exercises = Exercícios
book-edit-here = Editar no laboratório
book-solve-here = Resolver no navegador

# A gravação do livro.

book-written = O livro foi gravado. Abra { $index } em um navegador.
book-no-pages = não há capítulos aqui
    .help = execute isto em uma pasta que tenha as pastas `docs` e `shaders` do curso; `lentera init` cria uma
book-no-chapter = a lição `{ $lesson }` não tem capítulo
    .help = o capítulo dela é o arquivo docs/{ $lesson }.md, com `docs` ao lado da pasta `shaders`
book-not-a-folder = isto é um arquivo, e não uma pasta
book-file-in-the-way = o livro precisa deste nome, mas este arquivo não foi gravado por ele, ou foi alterado depois
    .help = nada foi gravado; tire o arquivo daí ou escolha outra pasta
book-cannot-remove = não foi possível remover este arquivo, que já não faz parte do livro: { $cause }

# Erros em uma página.

book-bad-equation = não foi possível compor esta equação: { $cause }
    .help = para um cifrão comum, escreva `\$`
book-equation-failed = não foi possível compor esta equação
    .help = procure um comando com um argumento errado
book-equation-too-long = esta equação tem mais de { $limit } bytes
    .help = divida-a em várias equações
book-bad-operator-name = o nome de operador `{ $name }` tem um dos caracteres `<`, `>` e `&`
    .help = escreva-o com `\text`
book-no-heading = a página `{ $page }` não tem nenhum título com a âncora `#{ $anchor }`
book-unusable-file = não foi possível usar { $path }: { $cause }
book-withheld = { $path } ficou fora do livro
    .help = o livro não mostra arquivos ocultos e, de um exercício, só mostra os arquivos iniciais
book-outside = `{ $target }` não é um arquivo do curso nem um endereço da web
    .help = informe um caminho relativo a esta página ou um endereço que comece com https://
book-external-picture = a imagem { $target } ficou de fora, porque o livro precisa funcionar sem rede
    .help = salve a imagem em docs/images e mostre esse arquivo
book-no-picture = { $path } não é uma imagem que um navegador consiga mostrar
    .help = use um destes formatos: { $formats }
