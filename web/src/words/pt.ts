import type { Words } from "./en.ts";

export const pt: Words = {
  languageName: "Português",
  loading: "Carregando o laboratório…",
  close: "Fechar",
  copy: "Copiar",
  copied: "Copiado.",
  copyFailed: "O navegador não deixa esta página copiar. Selecione o texto e copie-o você mesmo.",
  download: "Baixar",
  undo: "Desfazer",

  menu: "Lições e exercícios",
  exercises: "Exercícios",
  languages: "Idiomas",
  chapter: "Capítulo",
  book: "Ler o livro",
  picture:
    "A imagem e o seu painel. Arraste para orbitar e clique em um pixel para sondá-lo. As teclas W, A, S, D e as setas movem a câmera, e as de 1 a 9 escolhem um passo.",
  tapToUse: "Toque na imagem para usá-la",
  typeValue: "Digite o novo valor.",
  panel: "Painel",
  code: "Código",
  port: "Conversão",
  files: "Arquivos",
  editor: (file) => `O texto de ${file}. Para sair dele, pressione Esc e depois Tab.`,
  changed: "alterado",
  noFiles: "Não há arquivo para editar aqui.",
  includes: "Ler um arquivo que os shaders incluem",
  readOnly: "Muitos shaders usam este arquivo, então aqui você só pode lê-lo.",
  error: "erro",
  warning: "aviso",
  note: "nota",
  help: "ajuda",
  finding: "um achado sobre a iluminação",
  explain: (code) => `Ler sobre ${code}`,
  checking: "Verificando…",
  solved: "Resolvido",
  provisional: "Resolvido (provisório). Quem decide é a correção do seu professor.",
  unsolved: "Ainda não resolvido",

  restore: "Restaurar",
  restored: (file) => `O texto original de ${file} está de volta.`,
  savedAsYouType: "Não é preciso salvar: esta página guarda o seu texto enquanto você digita.",
  storageBlocked:
    "Este navegador não deixa a página salvar, então o seu trabalho se perde quando você sai. Baixe-o antes de sair.",
  storageFull:
    "O armazenamento do navegador está cheio, então a sua última alteração não foi salva. Baixe o seu trabalho antes de sair.",
  savedByLaterRelease: (file) =>
    `Esta página não consegue ler o texto salvo de ${file}, talvez porque um Lentera mais novo o salvou. Esse texto fica como está, e as suas alterações no arquivo não são salvas.`,
  changedElsewhere: (file) =>
    `${file} foi alterado em outra aba ou figura. Agora você vê esse texto.`,
  useMyText: "Usar o meu texto daqui",
  myWork: "Meu trabalho",
  downloadWork: "Baixar o meu trabalho",
  workAbout:
    "O seu trabalho fica salvo só neste navegador. O arquivo zip tem os seus exercícios e todos os shaders que você alterou. Você pode entregá-lo.",
  noWork: "Você ainda não alterou nenhum arquivo.",
  yourName: "O seu nome, para o nome do arquivo",
  removeWork: "Remover todo o meu trabalho",
  confirmRemoveWork:
    "Remover deste navegador todo o seu trabalho neste site? Não é possível desfazer, então baixe-o antes.",

  link: "Link",
  linkAbout:
    "Este link leva o texto dos arquivos abertos. Quem o abre os vê separados do próprio trabalho.",
  linkTooLarge: "Estes arquivos são grandes demais para um link. Baixe-os.",
  fromLink:
    "Estes shaders vieram de um link. O seu trabalho está intacto, e as alterações feitas aqui ficam só no endereço desta página.",
  leaveLink: "Ir para o meu trabalho",
  badLink: "Não foi possível ler o shader deste link. Talvez o link tenha sido cortado.",
  hugeLink: "Este link leva mais texto do que o laboratório aceita.",
  laterLink: "Este link foi criado por um Lentera mais novo que o deste site.",
  askForLink: "Peça o link de novo, ou peça os próprios arquivos.",

  ownShaders: "Seus shaders",
  ownAbout:
    "Cole shaders antigos ou core, ou solte arquivos na página. O laboratório os executa e mostra a conversão (port): os mesmos shaders em GLSL core.",
  vertexBox: "Vertex shader, ou as duas etapas em um só texto",
  fragmentBox: "Fragment shader",
  run: "Executar",
  chooseFiles: "Escolher arquivos…",
  assetsAbout:
    "Um arquivo também pode ser um modelo, uma textura ou uma cena. Modelos e texturas não ficam salvos: escolha-os de novo depois de recarregar.",
  dropHere: "Solte aqui shaders, modelos, texturas ou cenas",
  remove: "Remover",
  confirmRemove: (files) => `Remover ${files} deste navegador? Não é possível desfazer.`,
  fileTooLarge: (file, mebibytes) => `${file} é grande demais. O limite é de ${mebibytes} MiB.`,
  fileUnreadable: (file) =>
    `Não foi possível ler ${file}. Se for uma pasta, escolha os arquivos que estão nela.`,
  portHeading: "A conversão, em GLSL core",
  noPort: "Não há conversão enquanto os erros não forem corrigidos.",

  badParameter: (name, value, example) =>
    `O endereço tem ${name}=${value}, que o laboratório não pode usar. Um valor válido é ${name}=${example}.`,
  twoSubjects: "O endereço tem mais de um destes parâmetros: lesson, exercise e own.",
  noOwnFiles: "Estes shaders não estão salvos neste navegador.",
  cannotOpen: "O laboratório não consegue abrir isto.",
  checkAddress: "Confira o endereço, ou comece pela primeira lição.",
  firstLesson: "Abrir a primeira lição",
  fixOrChoose: "Corrija o texto, ou escolha outros arquivos.",
  noWebGl: "Este navegador não tem WebGL 2, de que o laboratório precisa.",
  noWebGlRemedy:
    "Ative a aceleração de hardware nas configurações do navegador, ou tente um navegador mais novo. O livro tem imagens estáticas de todos os passos.",
  downloadFailed: (file) => `O laboratório não conseguiu carregar ${file}.`,
  downloadRemedy:
    "Verifique a sua conexão e recarregue a página. Se não adiantar, avise o responsável por este site.",
  needsServer: "O laboratório não funciona quando a página é aberta como arquivo.",
  needsServerRemedy:
    "Ponha o site em um servidor web, ou execute “python3 -m http.server” na pasta dele e abra o endereço que aparecer.",
  contextLost: "O navegador interrompeu a imagem.",
  contextLostRemedy:
    "Isso acontece quando um shader demora demais, ou quando há imagens demais abertas. O seu texto foi mantido. Feche outras abas ou desfaça a última alteração, e reinicie a imagem.",
  restart: "Reiniciar a imagem",
  crashed: "O laboratório parou por causa de uma falha dele mesmo.",
  crashedRemedy:
    "O seu texto foi mantido. Recarregue a página. Se o laboratório parar de novo, antes desfaça a última alteração ou restaure o arquivo.",
  reload: "Recarregar a página",

  editorPhrases: {
    Find: "Localizar",
    Replace: "Substituir",
    next: "próxima",
    previous: "anterior",
    all: "todas",
    "match case": "diferenciar maiúsculas",
    regexp: "expressão regular",
    "by word": "palavra inteira",
    replace: "substituir",
    "replace all": "substituir todas",
    close: "fechar",
    "current match": "ocorrência atual",
    "on line": "na linha",
    "replaced $ matches": "$ ocorrências substituídas",
    "replaced match on line $": "ocorrência substituída na linha $",
    "Go to line": "Ir para a linha",
    go: "ir",
    "Control character": "Caractere de controle",
    "Selection deleted": "Seleção apagada",
  },
};
