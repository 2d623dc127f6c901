# O que um shader não pode fazer em um navegador.

missing-in-webgl = o WebGL 2 não tem `{ $name }`, então este shader não roda em um navegador
    .help = dispense esse recurso, ou rode o shader com o Lentera em um computador
later-glsl-in-browser = `{ $name }` não existe no GLSL 3.30, e um navegador só roda o que essa versão tem
    .help = dispense esse recurso, ou rode o shader com o Lentera em um computador
uniform-value-unknown = não é possível calcular o valor inicial da uniform `{ $name }` antes de o shader rodar
    .help = dê a ela um valor feito só de números e constantes
varying-length-unknown = o WebGL 2 precisa do tamanho de cada array em `{ $name }`, e não é possível calculá-lo aqui
    .help = escreva o tamanho como um número
too-many-sampler-choices = o WebGL 2 não escolhe um sampler por uma variável, e esta chamada tem samplers demais para testar um a um
    .help = use um índice constante
interpolation-differs = `{ $name }` é `{ $here }` aqui, mas é `{ $there }` no vertex shader
    .help = escreva a mesma palavra antes de `in` e antes de `out`; sem palavra nenhuma, vale `smooth`
