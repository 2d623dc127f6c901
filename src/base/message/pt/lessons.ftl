# Os textos das lições e dos exercícios. Cada id traz o CRC-32 do texto em inglês.

## 01-minimal

# Lição: título.
text-e008c41b = Os menores shaders
# Passo mvp: o que observar.
text-86050df0 = Uma só matriz posiciona o bule. Sem luz, você vê apenas uma silhueta vermelha.
# Passo two-matrices: o que observar.
text-e92817d9 = A imagem é a mesma, mas cada vértice faz uma parada no espaço da câmera.
# Passo ftransform: o que observar.
text-29d2a8a0 = De novo a mesma imagem. As apostilas antigas usam esta única chamada.
# Passo lamp: o que observar.
text-731cf05f = Este é um cubo branco. A partir da lição 5, ele marca cada lâmpada.
# Exercício first-port: título.
text-13714a46 = Converta uma silhueta listrada para GLSL core
# Exercício first-port: dica.
text-a132afc3 = Troque a linha #version dos dois arquivos e execute `check`: ele aponta cada nome antigo que restou.
# Exercício first-port: dica.
text-83ce5c61 = O GLSL core não tem matrizes nem atributos predefinidos. Veja como o mvp.vert da lição os obtém.
# Exercício first-port: dica.
text-22e010fa = gl_Position e gl_FragCoord continuam existindo. A cor do fragmento é uma variável que você declara.
# Exercício first-port: enunciado.
text-cc62290b =
    Converta este par de shaders para `#version 330 core`, sem deixar nenhum nome antigo, de modo que
    desenhem a mesma imagem de agora. Os arquivos de ../include/ declaram os nomes ff_.
    Nem todo nome que começa com gl_ é antigo.
# Exercício lost-teapot: título.
text-2d033dfb = Descubra por que o bule não está onde deveria
# Exercício lost-teapot: dica.
text-6e32005a = O alongamento está certo. Siga o vértice a partir dali: em que espaço ele está depois de cada matriz?
# Exercício lost-teapot: dica.
text-0d83f3a5 = Em A * B * v, qual das duas matrizes age primeiro sobre v?
# Exercício lost-teapot: enunciado.
text-a6c858c1 =
    Este shader deveria esticar cada modelo até 1.5 vez a sua altura, ao longo do eixo y do próprio
    modelo, e depois mostrá-lo pela câmera. Uma linha está errada. Encontre-a e corrija-a.
# Exercício place-vertex: título.
text-38832700 = Leve cada vértice do espaço do modelo até a tela
# Exercício place-vertex: dica.
text-89ffa0c7 = gl_Position está no espaço de recorte, e ff_Vertex, no espaço do modelo. Entre os dois fica o espaço da câmera.
# Exercício place-vertex: dica.
text-f1077950 = Uma matriz leva um ponto de um espaço ao seguinte. Leia os comentários de include/matrices.glsl.
# Exercício place-vertex: dica.
text-5dcfaad4 = A matriz fica à esquerda do vetor, e as quatro componentes importam: é w que produz a perspectiva.
# Exercício place-vertex: enunciado.
text-3abe62df =
    Este shader repassa cada vértice tal como está no modelo, por isso a câmera não tem efeito.
    Leve o vértice ao espaço de recorte, onde a câmera o vê. ../include/matrices.glsl lista as
    matrizes de que você dispõe.

## 02-vertex-colors

# Lição: título.
text-d5b87fdd = Cores nos vértices
# Passo vertex-colors: o que observar.
text-843b8fdc = Só os quatro cantos têm cor. O OpenGL interpola o resto.
# Passo material-ambient: o que observar.
text-e0da3823 = O mesmo quadrado agora tem uma só cor, a do seu material.
# Exercício pass-the-color: título.
text-462a27c1 = Repasse a cor de cada vértice, tingida pelo material
# Exercício pass-the-color: dica.
text-2ff1e751 = A cor do próprio vértice é um atributo: veja include/attributes.glsl.
# Exercício pass-the-color: dica.
text-df19b583 = O material é uma struct de include/lighting.glsl. Entre dois vetores, * opera canal a canal.
# Exercício pass-the-color: enunciado.
text-ab2358cf =
    Dê a cada vértice a sua própria cor vezes a cor difusa do material da face frontal, canal a canal.
    O fragment shader mostra a interpolação do que você repassar.
# Exercício port-colors: título.
text-f377a515 = Converta as varyings, e o que o OpenGL antigo fazia sozinho com as cores
# Exercício port-colors: dica.
text-915099cf = `varying` vira `out` em uma etapa e `in` na outra, e no core as duas etapas usam o mesmo nome.
# Exercício port-colors: dica.
text-16531182 = gl_Color significa duas coisas: um atributo, no vertex shader, e a gl_FrontColor interpolada, no fragment shader.
# Exercício port-colors: dica.
text-363baa91 = Claro demais? Esta cor passa de 1 nos cantos. Leia o que o vertex-colors.vert da lição diz sobre isso.
# Exercício port-colors: enunciado.
text-b15c480b =
    Converta este par de shaders para `#version 330 core`, sem deixar nenhum nome antigo, de modo que
    desenhem a mesma imagem de agora. Os arquivos de ../include/ declaram os nomes ff_.
    Só trocar os nomes não vai bastar.

## 03-directional-per-vertex

# Lição: título.
text-f01a62e8 = Uma luz direcional, por vértice
# Passo diffuse: o que observar.
text-e21d561c = O bule é claro onde está voltado para a luz. O lado oposto só tem luz ambiente.
# Passo emission: o que observar.
text-c1f6e2de = Tudo está um pouco mais claro. Dá para ver melhor no lado escuro.
# Passo specular: o que observar.
text-825d7fa9 = O brilho especular está quebrado: dá para ver os triângulos nele.
# Passo gouraud: o que observar.
text-8fffb26e = Cada vértice tem uma cor. Só o contorno ainda parece grosseiro.
# Passo flat: o que observar.
text-3da9879e = Cada face tem uma só cor, por isso todas as arestas aparecem.
# Passo wrong-normal-matrix: o que observar.
text-eb35fbf8 = Esta bola achatada é iluminada como se fosse alongada para cima.
# Exercício flat-pebbles: título.
text-be8db3f5 = Descubra por que a iluminação sai errada nas formas achatadas
# Exercício flat-pebbles: dica.
text-848c470e = O bule tem a mesma escala em todos os eixos, e as pedras não. Que vetor isso poderia prejudicar?
# Exercício flat-pebbles: dica.
text-ed0e31a9 = Achate uma bola, e a superfície se volta para cima. Achate as normais do mesmo jeito, e elas se voltam para os lados.
# Exercício flat-pebbles: dica.
text-8cc05909 = As normais têm uma matriz só delas: veja include/matrices.glsl.
# Exercício flat-pebbles: enunciado.
text-400ffba2 =
    Luz ambiente e difusa, por vértice. O bule está certo, mas as pedras, que são esferas achatadas,
    não são iluminadas como objetos achatados. Uma linha está errada. Encontre-a e corrija-a.
# Exercício hemisphere: título.
text-7123b9e8 = Luz do céu inteiro, e também do chão
# Exercício hemisphere: dica.
text-787dc67f = Aqui N·L vai de -1 a 1, e nenhuma parte desse intervalo é cortada.
# Exercício hemisphere: dica.
text-f26d0097 = mix(a, b, t) dá a em t = 0 e b em t = 1. De que t você precisa em N·L = -1, 0 e 1?
# Exercício hemisphere: enunciado.
text-63e26de4 =
    Ao ar livre, a luz vem do céu inteiro e se reflete no chão. Considere que L aponta para o alto
    do céu. Uma superfície voltada para L recebe `sky`, e uma voltada para o lado oposto recebe
    `ground`. No meio, misture as duas linearmente em N·L, de modo que N·L = 0 receba metade de cada.
# Exercício lambert: título.
text-e3e2c448 = Escreva o termo difuso
# Exercício lambert: dica.
text-8118e369 = N e L têm comprimento 1. Qual produto de dois vetores unitários é o cosseno do ângulo entre eles?
# Exercício lambert: dica.
text-d22b8af9 = Se o lado escuro está mais escuro que o do alvo, o seu cosseno está tirando luz dali.
# Exercício lambert: enunciado.
text-33603977 =
    Acrescente o termo difuso: a cor difusa da luz 0 vezes a do material, vezes o cosseno do
    ângulo entre N e L. Uma superfície de costas para a luz não recebe nada dele.

## 04-directional-per-pixel

# Lição: título.
text-f89f88b4 = Uma luz direcional, por pixel
# Passo blinn: o que observar.
text-23b0ad56 = Este é o bule de malha grosseira da lição 3, mas agora o brilho especular é redondo.
# Passo unnormalized: o que observar.
text-69d1feb0 = O brilho se apaga entre os vértices.
# Passo textured-ambient: o que observar.
text-8e3011ef = Você vê só a textura. Ela está escura e não mostra a forma.
# Passo textured-diffuse: o que observar.
text-6199e39e = Uma luz azulada, vinda de +z, dá forma ao bule.
# Passo textured-phong: o que observar.
text-0f5d02f5 = Há um brilho especular, e a textura também o colore.
# Passo specular-map: o que observar.
text-3b68bce4 = As pétalas brilham, e o tecido entre elas continua fosco.
# Passo normal-map: o que observar.
text-00b36128 = O quadrado parece ter relevo. Gire-o e você verá que é plano.
# Exercício dull-highlight: título.
text-85578b7e = Descubra por que o brilho se apaga entre os vértices
# Exercício dull-highlight: dica.
text-72e87e0f = Sonde um pixel no meio de um triângulo e observe cada vetor que entra em um produto escalar.
# Exercício dull-highlight: dica.
text-dd50d07a = O produto escalar só é um cosseno para vetores unitários. O que fica a meio caminho entre (1, 0, 0) e (0, 1, 0)?
# Exercício dull-highlight: enunciado.
text-7b98feb9 =
    Modelo de Blinn, por pixel. Nestas malhas grosseiras o brilho deveria ser redondo e forte, mas
    só aparece perto de um vértice. Uma linha está errada. Encontre-a e corrija-a.
# Exercício half-vector: título.
text-6e1ad03d = Escreva o brilho de Blinn
# Exercício half-vector: dica.
text-7f5be00c = No espaço da câmera, o olho está na origem. Em que direção ela fica, a partir de eyePosition?
# Exercício half-vector: dica.
text-81c4bc63 = A soma de dois vetores só fica bem no meio deles se os dois tiverem o mesmo comprimento.
# Exercício half-vector: dica.
text-7bf18dbf = O halfVector da própria luz não serve: ele supõe que o olho está infinitamente longe. E repare em NdotL.
# Exercício half-vector: enunciado.
text-5de5659d =
    Calcule `gloss`: o cosseno entre N e H, elevado ao expoente especular (shininess) do material, que
    aqui nunca é 0. H fica bem no meio entre L e a direção que vai deste pixel ao olho.
    Não há brilho onde esse cosseno é negativo, nem onde a luz está atrás da superfície.
# Exercício toon: título.
text-190e9149 = Sombreie em três faixas chapadas, com contorno de nanquim
# Exercício toon: dica.
text-e5737b75 = ceil() arredonda para cima, até um inteiro. Como transformar temporariamente os terços em inteiros?
# Exercício toon: dica.
text-19e8db76 = No espaço da câmera, o olho está na origem, então V muda de um pixel para outro.
# Exercício toon: enunciado.
text-cc3f41d4 =
    Transforme a imagem em desenho animado.
      level: arredonde N·L para cima, até 1/3, 2/3 ou 1. Onde N·L é 0 ou menos, o nível é 0.
      ink:   true onde N·V é menor que 0.3, sendo V o vetor unitário que vai deste pixel ao olho.

## 05-positional

# Lição: título.
text-48d23b47 = Luzes posicionais
# Passo ambient: o que observar.
text-faf0449e = A cor é a mesma em toda parte, esteja a lâmpada onde estiver.
# Passo diffuse: o que observar.
text-9fc63c4b = O bule é claro do lado da lâmpada e preto do lado oposto.
# Passo specular: o que observar.
text-b01a2234 = Você vê só o reflexo da lâmpada. Ele se move quando o olho se move.
# Passo phong: o que observar.
text-380408be = Os três termos são somados.
# Passo attenuation: o que observar.
text-377f4d81 = Os bules são iguais, mas cada um é mais escuro que o anterior.
# Passo inverse-square: o que observar.
text-2b9337ec = Com o dobro da distância, a luz cai a um quarto.
# Passo many-lights: o que observar.
text-8b296e28 = Luzes de três cores se somam onde se encontram.
# Passo gamma: o que observar.
text-d1c50b3e = Esta é a cena de `inverse-square`, mas agora a luz enfraquece tão suavemente quanto a luz real.
# Exercício fog: título.
text-961d8a65 = Faça o que está longe sumir na névoa
# Exercício fog: dica.
text-ca0bda16 = r não é a distância até a lâmpada, nem a profundidade em z. Onde fica o olho, no espaço da câmera?
# Exercício fog: dica.
text-254f2363 = Eleve ao quadrado o produto inteiro, antes do sinal de menos. pow() é indefinida para base negativa.
# Exercício fog: dica.
text-021be8e8 = Confira a sua mistura nos dois extremos: em r = 0 a fração é 1, e você não deve ver névoa nenhuma.
# Exercício fog: enunciado.
text-8299d51c =
    Acrescente névoa. Da cor de uma superfície, chega ao olho a fração exp(-(density * r)²), em que r é a
    distância em linha reta do olho até este pixel. O resto é a cor da própria névoa.
    A densidade e a cor da névoa estão em ../include/fog.glsl.
# Exercício never-fades: título.
text-c3316639 = Descubra por que o que está longe é tão claro quanto o que está perto
# Exercício never-fades: dica.
text-fb94bee7 = Sonde um pixel próximo e um distante. As atenuações são diferentes. Siga esse valor até a cor.
# Exercício never-fades: dica.
text-2ecfdd74 = Faça à mão a conta da linha que combina os termos, com uma atenuação de 0.25.
# Exercício never-fades: dica.
text-d4d2e9b8 = O OpenGL não limita a atenuação, nem para cima nem para baixo: perto de uma lâmpada ela pode muito bem passar de 1.
# Exercício never-fades: enunciado.
text-99e560cd =
    Uma lâmpada, com a atenuação do próprio OpenGL. A luz deveria enfraquecer com a distância, mas o bule
    mais distante é tão claro quanto o mais próximo. Uma linha está errada. Encontre-a e corrija-a.
# Exercício to-the-lamp: título.
text-083119b8 = Calcule a direção e a distância até uma lâmpada
# Exercício to-the-lamp: dica.
text-65b5a266 = A posição da lâmpada e eyePosition são dois pontos do mesmo espaço.
# Exercício to-the-lamp: dica.
text-e88b36fe = O vetor de A até B é B - A. Um único vetor dá tanto L quanto d, se você o medir na hora certa.
# Exercício to-the-lamp: enunciado.
text-ac8c809e =
    A luz 0 é uma lâmpada, logo a sua posição tem w = 1, mas este shader ainda a trata como um sol.
    Faça de L o vetor unitário que vai deste pixel à lâmpada, e de d a distância entre os dois.

## 06-spot-light

# Lição: título.
text-db24b500 = O spot light
# Passo spot: o que observar.
text-d79c5b18 = Há uma mancha acesa no lado que está de costas para a lâmpada.
# Passo contributions: o que observar.
text-5be6fafd = Cada quarto da imagem mostra um termo. Qual deles tem a mancha?
# Passo contributions: rótulo.
text-5de5a115 = ambiente global
# Passo contributions: rótulo.
text-4311e2c8 = ambiente
# Passo contributions: rótulo.
text-aea1d671 = difuso
# Passo contributions: rótulo.
text-f2ff2259 = especular
# Passo ambient-fix: o que observar.
text-06d012cd = A mancha sumiu, mas agora a luz tem uma borda marcada.
# Exercício cone: título.
text-aa97cfb7 = Mantenha a luz de uma lâmpada dentro do cone
# Exercício cone: dica.
text-1aaa1664 = L aponta do pixel para a lâmpada. Em que sentido a luz se propaga?
# Exercício cone: dica.
text-da747188 = Leia os comentários sobre os campos do spot em include/lighting.glsl: atenção ao comprimento de um e à unidade de outro.
# Exercício cone: dica.
text-6cfdb413 = Quanto menor o ângulo, maior o cosseno. Trate o ângulo de corte de 180 antes de tudo.
# Exercício cone: enunciado.
text-c51c82c6 =
    Calcule o fator do spot do OpenGL para a luz 0. Seja c o cosseno do ângulo entre a direção do spot
    e o raio que vai da lâmpada a este pixel. O fator é c elevado ao expoente do spot onde esse
    ângulo está dentro do ângulo de corte, e 0 fora dele. Um ângulo de corte de 180 significa que a
    lâmpada não é um spot: nesse caso o fator é 1 em toda parte, qualquer que seja o expoente.
# Exercício port-spot: título.
text-c9d129df = Converta um spot light com textura que usa os produtos de luz
# Exercício port-spot: dica.
text-07af646a = gl_TexCoord era uma varying que já vinha pronta. No core, você declara a sua.
# Exercício port-spot: dica.
text-63e05d77 = Os produtos estão em include/products.glsl, que exige outro arquivo incluído antes dele.
# Exercício port-spot: dica.
text-5337eb1c = O GLSL core tem uma só função de leitura para todos os samplers, e este shader já usou o nome dela.
# Exercício port-spot: enunciado.
text-dd3b5be7 =
    Converta este par de shaders para `#version 330 core`, sem deixar nenhum nome antigo, de modo que
    desenhem a mesma imagem de agora. Os arquivos de ../include/ declaram os nomes ff_.
# Exercício soft-edge: título.
text-884b376f = Suavize a borda do cone do spot
# Exercício soft-edge: dica.
text-5f3949f4 = 0.6 vezes o ângulo não dá 0.6 vezes o cosseno.
# Exercício soft-edge: dica.
text-8d032b9b = spotCutoff está em graus, e cos() espera radianos.
# Exercício soft-edge: dica.
text-34e1b91a = smoothstep(a, b, x) sobe de 0, em x = a, até 1, em x = b, e exige a < b. Qual cone tem o menor cosseno?
# Exercício soft-edge: enunciado.
text-12b71104 =
    Este spot tem uma borda marcada. Dê a ele um cone interno, cujo ângulo é 0.6 vezes o de corte. O fator
    é 1 dentro do cone interno e 0 fora do ângulo de corte. Entre os dois, segue smoothstep(), aplicada
    aos cossenos, e não aos ângulos. Ignore o expoente do spot; o ângulo de corte nunca é 180.

## 07-shadow-mapping

# Lição: título.
text-14093b2c = Mapeamento de sombras
# Passo depth: o que observar.
text-72ed34fc = Isto é o que a luz vê. Os pontos mais próximos são mais brancos.
# Passo acne: o que observar.
text-6ed08e44 = As superfícies iluminadas têm listras da sua própria sombra.
# Passo bias: o que observar.
text-7619712d = As listras sumiram. As bordas das sombras mostram os texels do mapa.
# Passo pcf: o que observar.
text-fa885e6d = Nove comparações por pixel deixam as bordas mais suaves.
# Passo point-light: o que observar.
text-664bcf95 = A lâmpada está no meio, e as sombras se projetam em todas as direções.
# Exercício shadow-test: título.
text-ed5808f2 = Pergunte ao mapa de sombras se um ponto está iluminado
# Exercício shadow-test: dica.
text-72d26b7d = Faça à mão o que o OpenGL fez ao desenhar o mapa: do espaço de recorte para -1..1, e daí para 0..1.
# Exercício shadow-test: dica.
text-48fb265c = Certo sob o sol, errado sob uma lâmpada? Só a projeção de uma lâmpada tem w diferente de 1.
# Exercício shadow-test: dica.
text-76ef31d8 = Duas das três coordenadas dizem onde olhar no mapa. A terceira é o valor a comparar.
# Exercício shadow-test: enunciado.
text-56e026a2 =
    Escreva shadowAt(): 1 se a luz viu algo mais próximo que o ponto `clip`, senão 0. O espaço de recorte
    da luz vai de -w a w em cada eixo, e o uv e a profundidade do mapa, de 0 a 1. main() já
    cuidou do bias e dos pontos fora do mapa: não acrescente nada para eles.
# Exercício soft-shadows: título.
text-7e27a65a = Suavize as sombras com um filtro ponderado
# Exercício soft-shadows: dica.
text-6dc73f3a = Tire a média dos resultados das comparações, nunca das profundidades.
# Exercício soft-shadows: dica.
text-8a1b013f = A uniform texelSize está em unidades do mundo. Para um deslocamento em uv, pergunte a textureSize() o tamanho do mapa.
# Exercício soft-shadows: dica.
text-05d34ab2 = Bem dentro de uma sombra, a média tem de ser exatamente 1. O que isso diz sobre o número pelo qual você divide?
# Exercício soft-shadows: enunciado.
text-e519b4e4 =
    Suavize a borda da sombra. Chame occlusion() em 5 x 5 posições, a um texel do mapa umas das outras,
    centradas em `at` e todas na profundidade dele. A posição x texels para o lado e y para cima, ambos de
    -2 a 2, tem peso (3 - |x|) * (3 - |y|). Retorne a média ponderada. O tamanho do mapa varia com a cena.
# Exercício stray-shadows: título.
text-6c26e80e = Descubra por que há sombras onde nada as projeta
# Exercício stray-shadows: dica.
text-22f2372c = Sonde um pixel de uma sombra falsa. Que lugar do mapa ele consulta?
# Exercício stray-shadows: dica.
text-6513a47e = Uma textura responde a qualquer uv, mesmo a um que esteja fora dela.
# Exercício stray-shadows: dica.
text-7c19c87c = Um volume de visualização tem seis lados. Quantos deles este shader conhece?
# Exercício stray-shadows: enunciado.
text-cc64cb34 =
    O mapa de sombras é ajustado aos objetos que projetam sombra, por isso deixa de fora boa parte da parede.
    Tudo o que fica de fora deveria estar iluminado, mas há ali uma sombra que nada projeta.
    Uma linha está errada. Encontre-a e corrija-a.
