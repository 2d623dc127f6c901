// The page's own words. The engine's words are in src/base/message.

export const en = {
  languageName: "English",
  loading: "Loading the lab…",
  close: "Close",
  copy: "Copy",
  copied: "Copied.",
  copyFailed: "The browser does not let this page copy. Select the text, and copy it yourself.",
  download: "Download",
  undo: "Undo",

  // The parts of the page
  menu: "Lessons and exercises",
  exercises: "Exercises",
  languages: "Languages",
  chapter: "Chapter",
  book: "Read the book",
  picture:
    "The picture and its panel. Drag to orbit, and click a pixel to probe it. The keys W, A, S, D and the arrows move the camera, and 1 to 9 pick a step.",
  tapToUse: "Tap the picture to use it",
  typeValue: "Type the new value.",
  panel: "Panel",
  code: "Code",
  port: "Port",
  files: "Files",
  editor: (file: string) => `The text of ${file}. To leave it, press Esc and then Tab.`,
  changed: "changed",
  noFiles: "There is no file to edit here.",
  includes: "Read a file that shaders include",
  readOnly: "Many shaders share this file, so you can only read it here.",
  error: "error",
  warning: "warning",
  note: "note",
  help: "help",
  finding: "a finding about the lighting",
  explain: (code: string) => `Read about ${code}`,
  checking: "Checking…",
  solved: "Solved",
  provisional: "Solved (provisional). Your lecturer's check decides.",
  unsolved: "Not solved yet",

  // Saved work
  restore: "Restore",
  restored: (file: string) => `The original text of ${file} is back.`,
  savedAsYouType: "There is no need to save: this page keeps your text as you type.",
  storageBlocked:
    "This browser does not let the page save, so your work is lost when you leave. Download it before you go.",
  storageFull:
    "The browser's storage is full, so your last change is not saved. Download your work before you leave.",
  savedByLaterRelease: (file: string) =>
    `This page cannot read the saved text of ${file}, perhaps because a later Lentera saved it. That text is left as it is, and your changes to the file are not saved.`,
  changedElsewhere: (file: string) =>
    `${file} was changed in another tab or figure. You now see that text.`,
  useMyText: "Use my text from here",
  myWork: "My work",
  downloadWork: "Download my work",
  workAbout:
    "Your work is saved in this browser only. The zip file has your exercises and every shader that you changed. You can hand it in.",
  noWork: "You have not changed any file yet.",
  yourName: "Your name, for the name of the file",
  removeWork: "Remove all my work",
  confirmRemoveWork:
    "Remove all your work on this site from this browser? This cannot be undone, so download it first.",

  // Links
  link: "Link",
  linkAbout:
    "This link carries the text of the open files. Whoever opens it sees them apart from their own work.",
  linkTooLarge: "These files are too large for a link. Download them instead.",
  fromLink:
    "These shaders came from a link. Your own work is untouched, and changes here are kept only in this page's address.",
  leaveLink: "Go to my own work",
  badLink: "The shader in this link cannot be read. The link may have been cut short.",
  hugeLink: "This link carries more text than the lab accepts.",
  laterLink: "This link was made by a later Lentera than this site has.",
  askForLink: "Ask for the link again, or for the files themselves.",

  // The reader's own files
  ownShaders: "Your own shaders",
  ownAbout:
    "Paste legacy or core shaders, or drop files on the page. The lab runs them, and shows their port: the same shaders in core GLSL.",
  vertexBox: "Vertex shader, or both stages in one text",
  fragmentBox: "Fragment shader",
  run: "Run",
  chooseFiles: "Choose files…",
  assetsAbout:
    "A file may also be a model, a texture or a scene. Models and textures are not saved: choose them again after a reload.",
  dropHere: "Drop shaders, models, textures or scenes here",
  remove: "Remove",
  confirmRemove: (files: string) => `Remove ${files} from this browser? This cannot be undone.`,
  fileTooLarge: (file: string, mebibytes: number) =>
    `${file} is too large. The limit is ${mebibytes} MiB.`,
  fileUnreadable: (file: string) =>
    `${file} cannot be read. If it is a folder, choose the files inside it.`,
  portHeading: "The port, in core GLSL",
  noPort: "There is no port until the errors are fixed.",

  // Failures, and what to do about them
  badParameter: (name: string, value: string, example: string) =>
    `The address has ${name}=${value}, which the lab cannot use. A good value is ${name}=${example}.`,
  twoSubjects: "The address names more than one of lesson, exercise and own.",
  noOwnFiles: "These shaders are not saved in this browser.",
  cannotOpen: "The lab cannot open this.",
  checkAddress: "Check the address, or begin at the first lesson.",
  firstLesson: "Open the first lesson",
  fixOrChoose: "Correct the text, or choose other files.",
  noWebGl: "This browser has no WebGL 2, which the lab needs.",
  noWebGlRemedy:
    "Turn on hardware acceleration in the browser's settings, or try a newer browser. The book has still pictures of every step.",
  downloadFailed: (file: string) => `The lab could not load ${file}.`,
  downloadRemedy:
    "Check your connection, and reload the page. If that does not help, tell the owner of this site.",
  needsServer: "The lab does not work when its page is opened as a file.",
  needsServerRemedy:
    "Put the site on a web server, or run “python3 -m http.server” in its folder and open the address that it prints.",
  contextLost: "The browser has stopped the picture.",
  contextLostRemedy:
    "This happens when a shader takes too long, or when too many pictures are open. Your text is kept. Close other tabs or undo your last change, and start the picture again.",
  restart: "Start the picture again",
  crashed: "The lab has stopped because of a fault of its own.",
  crashedRemedy:
    "Your text is kept. Reload the page. If the lab stops again, undo your last change or restore the file first.",
  reload: "Reload the page",

  /** CodeMirror looks its phrases up by their English text. `$` stands for a number. */
  editorPhrases: {
    Find: "Find",
    Replace: "Replace",
    next: "next",
    previous: "previous",
    all: "all",
    "match case": "match case",
    regexp: "regexp",
    "by word": "by word",
    replace: "replace",
    "replace all": "replace all",
    close: "close",
    "current match": "current match",
    "on line": "on line",
    "replaced $ matches": "replaced $ matches",
    "replaced match on line $": "replaced match on line $",
    "Go to line": "Go to line",
    go: "go",
    "Control character": "Control character",
    "Selection deleted": "Selection deleted",
  },
};

export type Words = typeof en;
