# O texto de um shader: includes, caracteres colados, o pré-processador e a gramática.

## Limites

shader-too-long = com os includes, o shader passa do limite de 1 MiB
word-too-long = esta palavra tem mais de { $limit } caracteres
code-too-deep = o código tem mais de { $limit } níveis de aninhamento
expression-too-long = esta expressão encadeia mais de { $limit } operações
macro-arguments-too-deep = os argumentos de macro têm mais de { $limit } níveis de aninhamento
macro-expansion-too-long = a expansão das macros passa do limite de { $limit } MiB
includes-too-deep = os includes têm mais de { $limit } níveis de aninhamento

## Includes

include-without-name = `#include` precisa de um nome de arquivo entre aspas
include-not-found = não foi possível incluir { $file }: o arquivo não existe
include-cycle = estes arquivos incluem uns aos outros em ciclo: { $files }

## Texto colado

invisible-character =
    { $kind ->
        [nobreak] isto é um espaço não separável, U+{ $code }, que o GLSL não permite
        [zerowidth] isto é um espaço de largura zero, U+{ $code }, que o GLSL não permite
       *[other] isto é o caractere invisível U+{ $code }, que o GLSL não permite
    }
    .help =
        { $count ->
            [one] aqui ele é ignorado, mas apague-o: caracteres assim vêm de páginas web e de slides
           *[other] o shader tem { $count } caracteres invisíveis, que aqui são ignorados; eles vêm de páginas web e de slides
        }
pasted-line-numbers = os números de linha da listagem foram colados junto com o código
    .help = apague o número do início de cada linha
wrapped-comment = esta linha é a continuação do comentário acima
    .help = um comentário longo foi quebrado ao ser colado: comece esta linha com `//`
pasted-html = `{ $entity }` foi colado do código-fonte de uma página web
    .help = escreva `{ $character }`
pasted-fence = esta linha foi colada de um chat ou de uma página em Markdown e não é GLSL
    .help = apague as linhas que começam com três acentos graves
pasted-quotes = o GLSL não tem strings, por isso não pode haver aspas fora de um comentário
    .help = se o shader foi copiado de um programa, apague as aspas e todos os `\n`
pasted-ellipsis = `...` não é GLSL
    .help = uma parte da listagem foi omitida aqui
stray-character = `{ $character }` (U+{ $code }) não pode aparecer fora de um comentário
    .help = apague-o
stray-dash = `{ $character }` não pode aparecer fora de um comentário
    .help = isto é um traço tipográfico: digite `-`
accent-in-name = o nome `{ $name }` tem a letra `{ $letter }`, mas o GLSL não permite acentos nem cedilha em nomes
    .help = use só as letras de a a z, algarismos e `_`
decimal-comma = `{ $written }` tem vírgula decimal, mas o GLSL usa ponto decimal
    .help = escreva `{ $fixed }`
write-instead = escreva `{ $fixed }`

## O pré-processador

unclosed-comment = este comentário nunca é fechado com `*/`
error-directive = o próprio shader interrompe a compilação com `{ $line }`
late-version = `#version` deve vir antes de todo o resto
    .help = mova esta linha para o início do arquivo
moved-to-top = ela é lida como se fosse a primeira linha
second-version = um shader só pode ter um `#version`
unknown-version = a versão `{ $version }` do GLSL não existe
    .help = o OpenGL 2.0 tem `#version 110`, o 2.1 tem `#version 120` e o 3.3 tem `#version 330 core`
malformed-extension = esta linha deve ter a forma `#extension NAME : enable`
unknown-directive = a diretiva `#{ $name }` não existe
no-macro-name = esta diretiva precisa do nome de uma macro
malformed-macro-parameters = os parâmetros da macro `{ $name }` devem ser nomes diferentes, separados por vírgulas
unclosed-macro-arguments = falta o `)` dos argumentos da macro `{ $name }`
macro-argument-count =
    { $count ->
        [0] a macro `{ $name }` não espera argumentos, mas recebeu { $given }
        [one] a macro `{ $name }` espera 1 argumento, mas recebeu { $given }
       *[other] a macro `{ $name }` espera { $count } argumentos, mas recebeu { $given }
    }
bad-token-paste = `##` produz `{ $text }`, que não é um único token
punctuation-in-macro = este `{ $mark }` passa a fazer parte do valor da macro
    .help = um `#define` não leva `=` nem `;`, como em `#define SHININESS 32.0`
directive-without-if = este `#{ $name }` não tem `#if`
directive-after-else = `#{ $name }` não pode vir depois de `#else`
unclosed-if = este `#if` não tem `#endif`
condition-divides-by-zero = esta condição divide por zero
malformed-condition = esta condição não é uma expressão de inteiros

## A gramática

expected-token = esperava-se `{ $expected }`, mas veio `{ $found }`
expected-token-after = esperava-se `{ $expected }` depois de `{ $previous }`
    .help = acrescente `{ $expected }` aqui
expected-semicolon = esperava-se `;` depois de `{ $previous }`
    .help = falta um ponto e vírgula aqui
assign-with-one-equals = `==` compara dois valores; para dar um valor a uma variável, escreva `=`
expected-name = esperava-se um nome, mas veio `{ $found }`
    .help = uma declaração é um tipo seguido de um nome, como em `vec3 normal;`
expected-type = esperava-se um tipo, mas veio `{ $found }`
    .help = uma declaração é um tipo seguido de um nome, como em `vec3 normal;`
expected-value = esperava-se um valor depois de `{ $previous }`, mas veio `{ $found }`
    .help = acrescente o valor que falta, ou apague um dos dois
expected-statement = uma instrução não pode começar com `{ $found }`
expected-field = esperava-se um campo ou um swizzle depois do `.`, mas veio `{ $found }`
unexpected-end = o arquivo termina no meio de uma declaração ou de uma instrução
expected-operator = esperava-se um operador ou uma vírgula entre `{ $previous }` e `{ $found }`
    .help = o GLSL exige todos os operadores, até o `*` de um produto
expected-equals = esperava-se `=`, `,` ou `;` entre `{ $previous }` e `{ $found }`
    .help = um nome não pode ter espaços, e o valor vem depois de `=`
declaration-without-type = a declaração de `{ $name }` não tem tipo
    .help = escreva o tipo antes do nome, como em `vec3 { $name }`
keyword-as-name = `{ $name }` é uma palavra reservada do GLSL, por isso não pode ser um nome
    .help = escolha outro nome
misspelt-keyword = o GLSL não tem a palavra-chave `{ $word }`
else-without-if = este `else` não tem `if`
    .help = procure um `;` logo depois do `if (…)`, ou várias instruções sem chaves nesse lugar
unopened-parenthesis = esta instrução tem um `)` sem `(`
    .help = acrescente o `(` que falta, ou apague o `)`
unclosed-brace = esta `{"{"}` nunca é fechada com `{"}"}`
    .help = acrescente `{"}"}` onde o bloco termina
missing-closing-brace = esperava-se `{"}"}` depois desta linha
    .help = a indentação mostra que um bloco termina aqui
unopened-brace = esta `{"}"}` não tem `{"{"}`
    .help = apague-a, ou acrescente a linha que abre o bloco
body-without-function = esta `{"{"}` não pertence a uma função
    .help = antes dela deve vir uma linha como `void main()`, sem `;` no final
statement-outside-function = esta instrução está fora das funções
    .help = mova-a para dentro de `main`; aqui só podem ficar declarações
nested-function = uma função não pode ser definida dentro de outra
    .help = talvez falte uma `{"}"}` acima
foreign-operator = o GLSL não tem o operador `{ $operator }`
library-prefix = `{ $prefix }` pertence a outra linguagem, não ao GLSL
remove-prefix = apague `{ $prefix }`, porque o GLSL já tem `{ $name }`
not-in-glsl-either = o GLSL também não tem `{ $name }`; defina esse nome no shader ou passe o valor em um uniform
method-call = o GLSL não tem métodos, por isso `{ $name }` não pode ser chamado depois de um `.`
    .help = escreva primeiro o nome da função e todos os valores entre os parênteses, como em `dot(a, b)`
use-pow = para elevar x a y, escreva `pow(x, y)`
