# Leitura e gravação de arquivos.

## As palavras que abrem uma mensagem

level-error = erro
level-warning = aviso
level-note = nota
level-help = ajuda
level-read = leia
read-in-new-book = execute `{ $command }` e abra { $section }

## Arquivos

no-such-file = o arquivo não existe
file-is-folder = isto é uma pasta, e não um arquivo
file-is-device = isto é um dispositivo ou um pipe, e não um arquivo
file-too-large = o arquivo tem { $size } bytes, acima do limite de { $limit } MiB
cannot-read-file = não foi possível ler o arquivo: { $cause }
cannot-write-file = não foi possível gravar o arquivo: { $cause }
cannot-make-folder = não foi possível criar a pasta: { $cause }
cannot-encode-picture = não foi possível codificar a imagem: { $cause }
screenshot-over-other-file = este arquivo não é um PNG, por isso a captura de tela não vai substituí-lo
cannot-print = não foi possível escrever na saída padrão: { $cause }
did-you-mean = você quis dizer `{ $name }`?
named-file-missing = o arquivo não existe: { $file }
file-outside-submission = { $file } está fora do seu trabalho, por isso uma resposta não pode usá-lo
    .help = mantenha na pasta do exercício tudo de que a sua resposta precisa

## Arquivos TOML

no-version = este arquivo não tem `version`
    .help = comece o arquivo com `version = { $version }`
other-version = este Lentera lê arquivos com `version = { $version }`
    .help = um arquivo de versão mais nova exige um Lentera mais novo
version-not-integer = este Lentera lê arquivos com `version = { $version }`
    .help = escreva um número inteiro, sem aspas
number-not-finite = `{ $key }` deve ser um número finito, e não { $number }
missing-key = falta a chave `{ $key }`
unknown-key = chave desconhecida: `{ $key }`
    .help = a chave conhecida mais parecida é `{ $known }`
unknown-value = valor desconhecido: `{ $value }`
    .help = escreva um destes: { $known }
toml-curly-quote = estas são aspas curvas, U+{ $code }
    .help = digite no lugar delas as aspas retas, `"`
toml-dash = isto é um traço tipográfico, U+{ $code }
    .help = digite no lugar dele um `-` comum
toml-special-space = isto é um espaço especial, U+{ $code }
    .help = digite no lugar dele um espaço comum
toml-decimal-comma = este número tem vírgula decimal
    .help = use ponto decimal, como em 0.5; a vírgula só separa os números de uma lista
toml-syntax = isto não é TOML válido ({ $detail })
    .help = cada linha é `chave = valor` ou `[tabela]`; um texto precisa de "aspas", e uma lista, de [colchetes] e vírgulas
toml-needs-number = isto deve ser um número
    .help = escreva-o sem aspas e com ponto decimal, não vírgula, como em 0.5
toml-needs-whole-number = isto deve ser um número inteiro não negativo
toml-needs-text = isto deve ser um texto entre "aspas"
toml-needs-boolean = isto deve ser `true` ou `false`, sem aspas
toml-needs-list = isto deve ser uma lista entre [colchetes]
toml-needs-tables = isto é uma única tabela, e deve ser uma lista de tabelas, como `[[light]]`
    .help = escreva dois colchetes de cada lado do nome
toml-needs-table = isto deve ser uma tabela, como `[camera]`

## Resultados

wrote = { $file } foi gravado
no-display-picture-to-file = não há tela em que abrir uma janela, por isso a imagem vai para um arquivo
screenshot-is-input = a cena lê este arquivo, por isso a captura de tela não vai substituí-lo
