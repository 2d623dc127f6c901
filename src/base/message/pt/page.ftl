keys-summary-in-browser =
    Clique ou toque em um pixel para sondá-lo. Arraste para orbitar; role ou use dois dedos para dar zoom.
    W/S, A/D e E/C movem. As setas e Q/Z giram.
    H oculta este painel, e R redefine.
view-look-for-in-browser = Edite um shader para ver a imagem mudar.
save-scene-about-in-browser = Baixa a câmera, as luzes, os materiais e as uniforms como estão agora. Solte o arquivo na página para abri-lo.
no-legacy-in-browser = um navegador não tem OpenGL antigo, então aqui só é possível comparar com os outros passos
    .help = as lições instaladas em um computador também comparam com ele
no-webgl = este navegador não oferece um contexto WebGL 2
    .help = atualize o navegador, ou ative a aceleração gráfica nas configurações dele
webgl-context-lost = o navegador retirou o contexto WebGL
    .help = carregue a página de novo
no-float-pictures = este navegador não consegue desenhar em uma imagem de números de ponto flutuante, e a pintura precisa disso
loop-remedy-in-browser = verifique se o laço altera o que a condição dele testa, ou use menos iterações
