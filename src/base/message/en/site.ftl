# Writing a site: `lentera book DIR --engine FOLDER`.

site-written = The site is written. Copy the folder { $folder } to a web host. The figures run only when the pages come from a web server.
site-no-engine-folder = there is no folder with this name
    .help = give `--engine` the folder `engine` of a Lentera site
site-engine-lacks = this folder is not a whole engine, because it lacks { $files }
    .help = give `--engine` the folder `engine` of a Lentera site
site-engine-is-inside = this is a site, and its engine is the folder { $engine }
site-engine-version = the engine is from Lentera { $engine }, but this is Lentera { $tool }, so some lessons may not run
    .help = give `--engine` an engine of the same version
site-engine-damaged = this file of the engine is damaged
    .help = copy the engine again

# What cannot go into the site.

site-file-outside = this file is left out of the site, because it lies outside the course or is named by an absolute path
    .help = copy it into the lesson's folder, and name it by a relative path
site-file-hidden = this file is left out of the site, because it is hidden or lies in a hidden folder
    .help = use a name that does not begin with a dot
site-file-is-copy = this file is left out of the site, because `.mine` in its name marks a private copy
    .help = give the file another name
site-file-is-solution = this file is left out of the site, because its name marks a solution
    .help = if readers may see it, use a copy with another name
site-lesson-left-out = the lesson `{ $name }` has no live figures in the site
site-step-left-out = the step `{ $step }` of the lesson `{ $lesson }` does not run in the site
site-exercise-left-out = the exercise `{ $name }` is left out of the site
site-shows-solution = readers of the site can see this shader, and it has the same code as the solution of the exercise `{ $name }`
    .help = if the exercise counts for marks, change one of the two
