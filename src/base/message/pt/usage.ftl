# A estrutura de `--help` e os erros de uso.

help-usage = Uso:
help-commands = Comandos
help-arguments = Argumentos
help-options = Opções
help-scene-heading = Cena
help-picture-heading = Imagem
help-no-window-heading = Sem janela
help-with-default = { $help } [padrão: { $value }]
help-help = Imprime a ajuda
help-version = Imprime a versão
help-lang = O idioma [padrão: LENTERA_LANG, senão o idioma do sistema, senão inglês]
help-tool = Lentera, um curso de iluminação em OpenGL. Sem comando, mostra o roteiro do curso.
help-lesson-program = Uma lição do Lentera, um curso de iluminação em OpenGL
help-keys =
    Na janela:
    { "  " }1 a 9 escolhem um passo, e N e P vão à lição seguinte e à anterior.
    { "  " }F1 abre o capítulo, e F2, o shader. Um clique sonda um pixel, e H oculta o painel.
    { "  " }Arraste para orbitar e role para dar zoom; W/S, A/D e E/C movem, as setas e Q/Z giram.
    { "  " }R redefine a cena, e Esc sai. Todo arquivo é recarregado ao ser salvo, e com F5.
help-exercise-way =
    O caminho usual é `start`, `open`, editar e salvar até as duas imagens coincidirem, e então `check`.
    Seus arquivos vão para exercises/NAME/, dentro da pasta atual. Os comandos também funcionam lá dentro.

usage-unknown-flag = `{ $flag }` não era esperado aqui
usage-unknown-command = o comando `{ $command }` não existe
usage-missing = falta também isto: { $flag }
usage-repeated = `{ $flag }` só pode aparecer uma vez
usage-conflict = não é possível usar `{ $flag }` junto com `{ $other }`
usage-no-value = `{ $flag }` precisa de um valor
usage-unknown-value = `{ $flag }` não pode ser `{ $value }`; pode ser { $known }
usage-bad-value = `{ $flag }` não pode ser `{ $value }`: { $cause }
usage-see-help = `--help` lista os comandos e as opções
usage-size = um tamanho se escreve assim: 960x600
usage-size-range = cada lado pode ter de 1 a { $limit } pixels
usage-pixel = um pixel se escreve assim: 480,300
usage-uniform = escreva NAME=VALUE, como em tint=1,0.5,0; use ponto decimal, pois a vírgula separa os números
usage-not-a-number = `{ $word }` não é um número finito, nem `true`, nem `false`
usage-whole-number = deve ser um número inteiro de { $low } a { $high }
usage-probe-outside = --probe { $x },{ $y } está fora da imagem, que tem { $size }
