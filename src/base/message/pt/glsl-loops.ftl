# Laços que não terminam.

endless-loop =
    { $stage ->
        [vertex] este laço não termina: em algum vértice, os laços passaram do limite de { $limit } iterações
       *[fragment] este laço não termina: em algum pixel, os laços passaram do limite de { $limit } iterações
    }
    .help = confira se cada iteração altera o que a condição do laço testa; se ele precisa ser tão longo, aumente o limite com `--loop-limit N`
loop-cut-by-driver = este laço não termina antes que o driver o interrompa, e a imagem sairia errada
    .help = confira se cada iteração altera o que a condição do laço testa; `--loop-limit` não aumenta o limite do próprio driver
loop-too-slow = este laço é tão longo que uma imagem levaria cerca de { $seconds } segundos
    .help = use menos iterações ou um `--size` menor; um `--loop-limit N` maior também concede mais tempo
