# A janela.

tab-steps = Passos
tab-task = Tarefa
tab-state = Estado
tab-compare = Comparar
tab-probe = Sonda
tab-save = Salvar
loading = Carregando…
paint-legend =
    { $legend }
    Clique aqui para voltar a ver as cores.

## A aba Passos

look-for = Observe
read-chapter = Ler sobre isto (F1)
read-finding = Ler sobre { $code }
edit-and-save = Edite e salve
vertex-stage-is-fixed = O pipeline fixo faz a etapa de vértices.
fragment-stage-is-fixed = O pipeline fixo faz a etapa de fragmentos.
edit-file = Editar
restore-file = Restaurar
restore-tip = Repõe o texto original deste arquivo e guarda ao lado uma cópia do seu.
previous-lesson = Lição anterior
next-lesson = Próxima lição
keys-heading = Teclas
keys-summary =
    Clique em um pixel para sondá-lo. Arraste para orbitar e role para dar zoom.
    W/S, A/D e E/C movem. As setas e Q/Z giram.
    F2 abre o shader, F5 recarrega e H oculta este painel. R redefine, e Esc sai.
no-editor = não foi possível abrir um editor: { $cause }
    .help = abra você mesmo o arquivo, ou indique o seu editor na variável de ambiente LENTERA_EDITOR
no-browser = não foi possível abrir um navegador: { $cause }
    .help = abra você mesmo esta página, ou indique o seu navegador na variável de ambiente BROWSER
no-original = não há um texto anterior deste arquivo para repor
nothing-to-restore = este arquivo não foi alterado
restored = o texto original está de volta, e o seu ficou guardado em { $copy }
restored-missing = o arquivo está de volta

## Um exercício

verdict-checking = Verificando…
verdict-solved = Resolvido
verdict-provisional = Resolvido (provisório)
verdict-not-yet = Ainda não resolvido
show-scene = Mostrar a cena { $scene }
show-own-scene = Mostrar a minha cena
hints-heading = Dicas
show-hint = Mostrar a dica { $number } de { $count }

## A aba Sonda

probe-how-to = Clique em um pixel da imagem para ver por que ele tem essa cor.
probe-needs-core = Esta imagem é desenhada pelo OpenGL antigo, e a sonda só funciona no pipeline core.
probe-target = Este é o alvo: você pode ver a cor, mas não as variáveis.
probe-pixel = Pixel { $x }, { $y }
probe-background = Isto é o fundo.
probe-hidden = A câmera não vê este ponto agora.
probe-fragment = Fragmento
probe-vertex = Vértice { $number }
probe-uniforms = Uniforms
probe-hold = Fixar as setas
probe-hold-tip = As setas ficam como estão enquanto você orbita, e assim dá para ver V de lado.
probe-paint-tip = Clique em um valor para pintá-lo.
probe-discarded = Este fragmento foi descartado.
probe-cut-short = A execução do shader foi mais longa. Aqui estão só os primeiros valores.
probe-more = mais { $count }
probe-fewer = menos
probe-in-shadow = O texel { $column }, { $row } do mapa de sombras tem profundidade { $stored }. Este ponto está mais longe da luz, em { $own }, então esse texel o deixa na sombra.
probe-not-in-shadow = O texel { $column }, { $row } do mapa de sombras tem profundidade { $stored }. Este ponto, em { $own }, não está mais longe da luz, então esse texel o deixa iluminado.
figure-stored-depth = mapa: { $depth }
figure-own-depth = ponto: { $depth }

## A aba Comparar

side-legacy = shaders antigos
side-fixed = pipeline fixo
compare-nothing = Nada
compare-legacy-heading = O OpenGL antigo do próprio driver
compare-twin = com os shaders antigos deste passo
compare-fixed = sem shader: o pipeline fixo
compare-step-heading = Um passo, nesta cena
compare-difference-heading = Diferença
compare-show-difference = Mostrar a diferença
compare-gain = vezes
compare-figures = A máxima é { $largest }/255, e a média é { $mean }/255.
compare-agreement = { $percent }% dos pixels dos objetos diferem no máximo { $tolerance }/255.

## As abas Estado e Salvar

state-light-model = Modelo de iluminação
state-everything = Mostrar também o que o shader não lê
overlay-normals = Normais
overlay-wireframe = Aramado
overlay-cones = Cone do spot
overlay-frustum = Volume da luz
overlay-shadow-map = Mapa de sombras
state-light = Luz
state-orbit = Orbitar
state-cone = cone
state-world-and-eye = no espaço do mundo; o shader lê no espaço da câmera
state-material = Material
state-fixed-pipeline = Pipeline fixo
state-lighting = iluminação
state-local-viewer = observador local
state-two-sides = dois lados
state-separate-specular = especular separada
save-scene-heading = Cena
save-scene-about = Salva a câmera, as luzes, os materiais e as uniforms como estão agora. Abra o arquivo com --scene.
save-screenshot-heading = Captura de tela
save-screenshot-about = Salva só a cena, sem o painel nem as sobreposições.
save-nothing-yet = ainda não há cena para salvar
save-exists = O arquivo { $name } já existe.
save-keep = Manter
save-replace = Substituir
save-button = Salvar
scene-load-failed = não foi possível carregar a cena
