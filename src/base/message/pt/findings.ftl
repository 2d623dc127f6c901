# Erros de iluminação que compilam. Cada um diz o que não combina, e o efeito disso na imagem.

## O que uma nota supõe

finding-assumes = { $finding } (supondo que { $assumption })
assumes-name = `{ $name }` guarda o que o nome diz
assumes-light = `{ $vector }` é a direção de uma luz
assumes-light-in-world = `{ $light }` é dado no espaço do mundo ou no espaço da câmera
assumes-filtered = o mapa é lido com filtragem linear
assumes-not-white = a luz não é branca
assumes-scale = a matriz muda a escala do objeto
assumes-perspective = `{ $matrix }` tem uma projeção em perspectiva, como a matriz de uma lâmpada
assumes-clip-space = `{ $matrix }` leva ao espaço de recorte da luz, e não até o intervalo de 0 a 1

## Espaços. Os nomes não têm artigo, pois também servem de rótulo; as mensagens põem "no" antes deles.

space-model = espaço do modelo
space-world = espaço do mundo
space-eye = espaço da câmera
space-clip = espaço de recorte
space-light-eye = espaço da câmera da luz
space-light-clip = espaço de recorte da luz
space-tangent = espaço tangente

mixed-spaces = `{ $vector }` está no { $space }, mas `{ $other }` está no { $wanted }, por isso a luz cai do lado errado quando o objeto ou a câmera se move
    .help = leve os dois para o mesmo espaço, aplicando a eles as mesmas matrizes
still-in-model-space = `{ $vector }` ainda está no espaço do modelo, mas `{ $other }` já passou por uma matriz, por isso a luz cai do lado errado quando o objeto se move ou gira
    .help = leve os dois para o mesmo espaço: uma posição com a matriz do modelo ou a ModelView, e uma normal com a matriz das normais
normal-not-turned = a normal `{ $vector }` ainda está no espaço do modelo, por isso a luz gira junto com o objeto
    .help = multiplique a normal pela matriz das normais, e uma posição pela matriz do modelo ou pela ModelView
matrix-takes = `{ $matrix }` espera um vetor no { $wanted }, mas `{ $vector }` está no { $space }, por isso o resultado não fica em nenhum espaço útil
    .help = confira se `{ $vector }` precisa mesmo dessa matriz, e se ela transforma no sentido certo
matrix-order = `{ $matrix }` espera um vetor no { $wanted }, mas neste produto recebe um no { $space }, por isso o resultado fica no lugar errado
    .help = a matriz ao lado do vetor age primeiro: escreva `projection * view * model * vertex`, com cada matriz uma só vez
matrix-side = `{ $matrix }` está à direita de `{ $vector }`, por isso a conta usa a sua transposta, e o objeto fica deformado
    .help = escreva `{ $matrix } * { $vector }`
lit-in-clip-space = `{ $vector }` está no espaço de recorte, onde a projeção mudou todos os ângulos e distâncias, por isso a luz fica errada e se move com a câmera
    .help = ilumine com valores de antes da matriz de projeção, no espaço da câmera ou no espaço do mundo
eye-not-at-origin = `{ $vector }` supõe que a câmera fica na origem, mas está no { $space }, por isso o brilho especular não acompanha a câmera
    .help = use `normalize(eyePosition - position)` com a posição da câmera, ou faça toda a iluminação no espaço da câmera

## Matrizes

direction-moved = `{ $vector }` é uma direção, mas tem w = 1, por isso `{ $matrix }` a desloca como um ponto, e a luz muda quando o objeto só muda de lugar
    .help = dê w = 0 a uma direção, como em `vec4(direction, 0.0)`, ou use uma `mat3`
point-not-moved = `{ $vector }` é um ponto, mas aqui `{ $matrix }` só o gira, por isso ele fica para trás quando o objeto ou a câmera se move
    .help = dê w = 1 a um ponto, como em `vec4(point, 1.0)`, e use a `mat4` inteira
normal-matrix-uneven = a normal `{ $vector }` é girada por `{ $matrix }`, o que só está certo se a escala do objeto for igual em todos os eixos; um objeto esticado fica com o sombreamento errado
    .help = use a matriz das normais, que é `transpose(inverse(mat3({ $matrix })))`
normal-map-not-decoded = `{ $vector }` ainda é uma cor, de 0 a 1, mas serve de normal, que vai de −1 a 1, por isso todas as normais se inclinam para um lado
    .help = escreva antes `2.0 * { $vector } - 1.0`

## Direções

backwards-light = `{ $vector }` aponta para longe da luz, mas precisa apontar para ela, por isso o lado virado para a luz fica escuro e o lado oposto fica iluminado
    .help = troque o sinal: o caminho até uma lâmpada é a posição da lâmpada menos a da superfície
backwards-normal = a normal `{ $vector }` aponta para dentro da superfície, por isso o lado virado para a luz fica escuro e o lado oposto fica iluminado
    .help = tire o sinal de menos da normal
backwards-view = `{ $vector }` aponta para longe da câmera, mas precisa apontar para ela, por isso o brilho especular some ou fica do lado errado
    .help = troque o sinal: o caminho até a câmera é a posição da câmera menos a da superfície, o que no espaço da câmera dá `-position`
backwards-reflection = o vetor de reflexão `{ $vector }` aponta para dentro da superfície, por isso o brilho especular some ou fica do lado errado
    .help = `reflect` recebe o raio que chega: escreva `reflect(-L, N)`, em que L aponta para a luz
backwards-half = o half-vector `{ $vector }` é feito com um vetor que aponta no sentido errado, por isso o brilho especular some ou fica no lugar errado
    .help = escreva `normalize(L + V)`, em que L aponta para a luz e V para a câmera
backwards-cosine = `{ $cosine }` aparece com sinal de menos, mas os seus vetores já apontam no sentido certo, por isso o lado errado fica iluminado
    .help = tire o sinal de menos
backwards-cone = `{ $vector }` e o eixo `{ $axis }` apontam em sentidos opostos dentro do cone, por isso o spot ilumina para trás
    .help = o eixo aponta para longe da lâmpada, e L aponta para ela: escreva `dot(-L, axis)`

## Comprimentos

not-unit = `{ $vector }` precisa ter comprimento 1 aqui, mas { $reason }, por isso a luz fica forte ou fraca demais
    .help = escreva `normalize({ $vector })`
not-unit-interpolated = `{ $vector }` precisa ter comprimento 1 aqui, mas { $reason }, por isso a luz fica fraca demais dentro de cada triângulo e o brilho especular fica apagado
    .help = escreva `normalize({ $vector })` no fragment shader, mesmo que o vertex shader já tenha normalizado esse vetor
not-unit-with-w = `{ $vector }` precisa ter comprimento 1 aqui, mas { $reason }, por isso a luz fica fraca demais
    .help = pegue `.xyz` primeiro, e normalize depois
normalize-thrown-away = `normalize` não muda `{ $vector }`: devolve um novo vetor, que não é guardado, por isso a luz fica forte ou fraca demais
    .help = escreva `{ $vector } = normalize({ $vector });`
flaw-distance = tem o comprimento da distância entre dois pontos
flaw-interpolated = a interpolação entre os vértices encurta esse vetor
flaw-scaled = uma matriz mudou o seu comprimento
flaw-mapped = um mapa de normais mistura os seus texels, o que o deixa mais curto
flaw-sum = é a soma de dois vetores
flaw-constant = é uma constante de outro comprimento
flaw-built-in = o OpenGL guarda esse vetor com o comprimento que o programa deu
flaw-position = é uma posição, que pode ter qualquer comprimento
flaw-with-w = foi normalizado junto com o seu w
unit-point = `{ $vector }` é usado como um ponto, mas antes é normalizado, o que o leva para perto da origem, por isso a luz vem do lugar errado
    .help = subtraia os dois pontos primeiro, e depois normalize a diferença
unit-distance = o vetor `{ $vector }` já está normalizado, por isso o seu comprimento é cerca de 1, e não a distância, e a luz não enfraquece
    .help = meça o comprimento antes de normalizar

## Ângulos

degrees-in-cos = `{ $value }` está em graus, mas `cos` recebe radianos, por isso o cone fica com o tamanho errado
    .help = escreva `cos(radians({ $value }))`
cosine-in-cos = `{ $value }` já é um cosseno, mas `cos` recebe um ângulo, por isso o sombreamento fica fraco e invertido
    .help = tire o `cos`: o produto escalar de dois vetores unitários já é o cosseno do ângulo entre eles
cosine-against-angle = `{ $cosine }` é um cosseno, mas `{ $angle }` é um ângulo, por isso o cone fica com o tamanho errado, ou não dá luz nenhuma
    .help = compare dois cossenos: o cosseno de um ângulo em graus é `cos(radians(angle))`
radians-against-degrees = `{ $radians }` está em radianos, mas `{ $degrees }` está em graus, por isso o cone fica com o tamanho errado
    .help = escreva `radians({ $degrees })`

## Intervalos

negative-added = `{ $cosine }` é negativo no lado oposto à luz, e é somado ao resto da luz, por isso esse lado fica mais escuro do que só com a luz ambiente
    .help = escreva `max({ $cosine }, 0.0)`
negative-raised = `{ $cosine }` pode ser negativo, e `pow` de um número negativo é indefinido, por isso alguns drivers desenham manchas pretas ou um brilho falso
    .help = escreva `max({ $cosine }, 0.0)` dentro de `pow`
highlight-behind = o brilho especular que vem de `{ $cosine }` não verifica se a superfície está virada para a luz, por isso pode aparecer na borda de um objeto iluminado por trás
    .help = some o brilho só onde N·L é maior que 0
limit-of-cosine = `{ $value }` é um cosseno e nunca passa de 1, por isso um limite inferior de 1 acaba com todo o sombreamento
    .help = use 0.0 como limite inferior
limit-of-attenuation = `max` eleva a atenuação a 1 ou mais, por isso a luz não enfraquece com a distância
    .help = tire o `max`, ou escreva `min`

## Sombras

shadow-not-divided = falta dividir `{ $vector }` por w, por isso as sombras ficam no lugar errado
    .help = divida x, y e z por w antes de ler o mapa de sombras
shadow-divided-early = a divisão de `{ $vector }` por w é feita nos vértices, por isso as sombras entortam nos triângulos grandes
    .help = passe os quatro números ao fragment shader, e divida lá
shadow-not-mapped = `{ $vector }` vai de −1 a 1, mas um mapa de sombras vai de 0 a 1, por isso as sombras ficam no lugar errado
    .help = depois da divisão por w, escreva `* 0.5 + 0.5`

## Termos

color-twice = a luz é multiplicada duas vezes por `{ $color }`, por isso a superfície fica escura demais e com a cor forte demais
    .help = multiplique cada termo pela cor uma só vez: ou sozinho, ou na soma
colors-added = `{ $light }` é somado a `{ $material }`, mas um material reflete uma parte da luz, por isso a superfície fica pálida demais e brilha sem luz
    .help = escreva `{ $light } * { $material }`
gamma-twice = a correção de gama é aplicada a `{ $value }` pela segunda vez, por isso os meios-tons ficam claros ou escuros demais
    .help = tire um `pow`: decodifique cada textura uma vez, e codifique a cor final uma vez
unused-term = `{ $variable }` guarda { $term }, mas esse valor nunca chega à cor, por isso não aparece na imagem
    .help = use `{ $variable }` na cor final, ou apague essa variável
term-specular = o brilho especular
term-diffuse = a luz difusa
term-cone = o cone do spot
term-shadow = a sombra
term-attenuation = a atenuação com a distância
term-ambient = a luz ambiente
