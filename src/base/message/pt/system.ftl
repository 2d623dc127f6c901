# O driver, a tela e a janela.

## Ao iniciar

driver-remedy-linux = instale ou atualize o driver de vídeo. O renderizador por software do Mesa não precisa de GPU: instale-o (Debian, Ubuntu: `sudo apt install libegl1 libgl1 libgl1-mesa-dri`) e execute com LIBGL_ALWAYS_SOFTWARE=1
driver-remedy = instale ou atualize o driver de vídeo; em uma máquina virtual, ative a aceleração 3D ou instale o renderizador por software do Mesa
no-driver = nenhum driver de OpenGL foi encontrado: não há dispositivo EGL nem tela
driver-too-old = o Lentera precisa do OpenGL 3.3, e este driver só oferece o { $major }.{ $minor } ({ $renderer })
driver-offers-nothing = o Lentera precisa do OpenGL 3.3, e este driver não oferece nenhuma versão
no-compatibility-context = este driver não oferece contexto de compatibilidade, então não há OpenGL antigo com que comparar
    .help = todo o resto funciona sem ele; o macOS nunca o tem, mas o Mesa e os drivers do Windows têm
cannot-open-window = não foi possível abrir uma janela: { $cause }
cannot-open-gl-window = não foi possível abrir uma janela OpenGL: { $cause }
no-pixel-format = o driver não oferece nenhum formato de pixel
no-window-given = não foi possível abrir uma janela OpenGL: o sistema não forneceu nenhuma
window-libraries-missing = não foi possível abrir uma janela, por falta de { $libraries }
    .help = no Debian ou no Ubuntu, execute `sudo apt install { $packages }`; `--screenshot OUT.png` não precisa de janela
cannot-watch = não foi possível começar a monitorar os arquivos: { $cause }
cannot-load-fonts = não foi possível carregar as fontes do painel
cannot-draw-panel = não foi possível desenhar o painel: { $cause }

## Durante a execução

display-lost = a conexão com a tela foi perdida
    .help = os seus arquivos não foram alterados. Inicie o programa de novo. Se ainda não houver janela, encerre a sessão e entre outra vez; no WSL, execute `wsl --shutdown` no Windows. `--screenshot OUT.png` não precisa de tela
cannot-show-picture = não foi possível mostrar a imagem: { $cause }
    .help = a tela ou o driver de vídeo parou. Inicie o programa de novo. Se isso for frequente, atualize o driver de vídeo
context-lost = o driver de vídeo foi reiniciado, e o contexto OpenGL se perdeu
    .help = inicie o programa de novo. O sistema reinicia o driver quando uma imagem leva cerca de dois segundos, então tente laços mais curtos no shader, um modelo menor ou um `--size` menor. Se isso for frequente, atualize o driver de vídeo
cannot-make-object = o driver não consegue criar um objeto OpenGL e talvez tenha perdido o contexto: { $cause }
    .help = inicie o programa de novo. Se isso for frequente, atualize o driver de vídeo
driver-out-of-memory = o driver ficou sem memória
    .help = tente um `--size` menor, um modelo menor ou texturas menores
driver-refused-call = o driver recusou uma chamada do OpenGL, com o erro { $code }
cannot-allocate-picture = o driver não consegue criar uma imagem de { $size }: a memória pode ter acabado
    .help = tente um `--size` menor, ou menos `--samples`
cannot-allocate-shadow-map = o driver não consegue criar um mapa de sombras de { $size }: a memória pode ter acabado
    .help = tente um mapa de sombras menor, ou um `--size` menor
errors-fixed = corrigido
