# A gravação de um site: `lentera book DIR --engine FOLDER`.

site-written = O site foi gravado. Copie a pasta { $folder } para um serviço de hospedagem. As figuras só rodam quando as páginas vêm de um servidor web.
site-no-engine-folder = não existe pasta com este nome
    .help = passe para `--engine` a pasta `engine` de um site do Lentera
site-engine-lacks = esta pasta não é um motor completo, porque não tem { $files }
    .help = passe para `--engine` a pasta `engine` de um site do Lentera
site-engine-is-inside = isto é um site, e o motor dele é a pasta { $engine }
site-engine-version = o motor é do Lentera { $engine }, mas este é o Lentera { $tool }, então algumas lições podem não funcionar
    .help = passe para `--engine` um motor da mesma versão
site-engine-damaged = este arquivo do motor está danificado
    .help = copie o motor de novo

# O que não pode entrar no site.

site-file-outside = este arquivo ficou fora do site, porque está fora do curso ou é indicado por um caminho absoluto
    .help = copie-o para a pasta da lição e indique-o por um caminho relativo
site-file-hidden = este arquivo ficou fora do site, porque é oculto ou está em uma pasta oculta
    .help = use um nome que não comece com ponto
site-file-is-copy = este arquivo ficou fora do site, porque `.mine` no nome indica uma cópia particular
    .help = dê outro nome ao arquivo
site-file-is-solution = este arquivo ficou fora do site, porque o nome dele indica uma solução
    .help = se os leitores podem vê-lo, use uma cópia com outro nome
site-lesson-left-out = a lição `{ $name }` não tem figuras interativas no site
site-step-left-out = o passo `{ $step }` da lição `{ $lesson }` não roda no site
site-exercise-left-out = o exercício `{ $name }` ficou fora do site
site-shows-solution = os leitores do site podem ver este shader, e ele tem o mesmo código que a solução do exercício `{ $name }`
    .help = se o exercício vale nota, mude um dos dois
