# The book's own words. Each page has them in its own language.

# The name of this catalogue's language, in that language.
book-language-name = English
book-subtitle = A course in OpenGL lighting
book-introduction = Read the chapters in order. Each one goes with a lesson: a program that you run beside the book, and whose shaders you edit. The manual is there for looking things up.
book-chapters = Chapters
book-manual = Manual
book-contents = Contents
book-languages = Languages
book-previous = Previous
book-next = Next
book-skip-to-text = Skip to the text
book-switch-theme = Switch between light and dark
book-not-translated = This page has not been translated yet.

# The words that a site adds to the pages.

book-lab = Lab
book-open-lab = Open the lab
book-about-lab = Here the lessons run in your browser, so there is nothing to install. The chapters' pictures are live: you can turn the scene, and edit its shaders. The lab shows them in a whole page, and has the exercises too.
book-in-browser = In the browser, skip the commands for a terminal: each figure is the lesson's window. Edit its shaders there, and the picture changes without saving.
book-more-on-browser = More about the course in a browser
book-figure-title = The step { $step }, running in the lab
book-figure-run = Run this step
book-figure-starting = The lab is starting…
book-figure-failed = The lab could not start. Open it in a whole page to see why.
book-figure-whole-page = Open in a whole page
book-exercises = Exercises
book-edit-here = Edit it in the lab
book-solve-here = Solve it in the browser

# Writing the book.

book-written = The book is written. Open { $index } in a browser.
book-no-pages = there are no chapters here
    .help = run this in a folder that has the course's `docs` and `shaders` folders; `lentera init` makes one
book-no-chapter = the lesson `{ $lesson }` has no chapter
    .help = its chapter is the file docs/{ $lesson }.md, where `docs` lies beside the `shaders` folder
book-not-a-folder = this is a file, not a folder
book-file-in-the-way = the book needs this name, but this file is not one that it wrote, or it was changed afterwards
    .help = nothing was written; move the file away, or choose another folder
book-cannot-remove = cannot remove this file, which is no longer part of the book: { $cause }

# Faults in a page.

book-bad-equation = cannot typeset this equation: { $cause }
    .help = for a plain dollar sign, write `\$`
book-equation-failed = cannot typeset this equation
    .help = look for a command with a wrong argument
book-equation-too-long = this equation is longer than { $limit } bytes
    .help = split it into several equations
book-bad-operator-name = the operator's name `{ $name }` has one of the characters `<`, `>` and `&`
    .help = write it with `\text` instead
book-no-heading = the page `{ $page }` has no heading with the anchor `#{ $anchor }`
book-unusable-file = cannot use { $path }: { $cause }
book-withheld = { $path } is left out of the book
    .help = the book shows no hidden file, and of an exercise it shows only the starting files
book-outside = `{ $target }` is neither a file of the course nor a web address
    .help = give a path relative to this page, or an address that begins with https://
book-external-picture = the picture { $target } is left out, because the book must work with no network
    .help = save the picture in docs/images, and show that file
book-no-picture = { $path } is not a picture that a browser can show
    .help = use one of these formats: { $formats }
