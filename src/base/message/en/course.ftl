# The course, its lesson files, and drawing a step.

not-shaders-tree = this is not a shaders tree: it has no lesson's folder in it
    .help = `{ $init }` writes one to DIR/shaders
no-such-lesson = there is no lesson `{ $word }`
    .help = the lessons are { $known }
two-lessons = `{ $word }` could mean the lesson `{ $first }` or `{ $second }`
    .help = give the whole name of the lesson's folder
no-such-step = this lesson has no step `{ $name }`; it has { $known }
lesson-has-no-step = this lesson has no step
    .help = add a `[[step]]` table with a `name`
bad-step-name = `{ $name }` cannot be a step's name
    .help = the name is also that of the step's shader files, so use only letters, digits, `-` and `_`
repeated-step-name = an earlier step has the name `{ $name }` too
shadows-value = `shadows` must be `true`, `false` or `"cube"`
built-in-shaders = using the built-in shaders, which cannot be edited
    .help = run `{ $init }` for your own copy, then run the lesson in DIR
built-in-shaders-no-tool = using the built-in shaders, which cannot be edited
    .help =
        run `lentera init DIR` for your own copy, then run the lesson in DIR
        `cargo install --git URL lentera` installs that program, where URL is the course's repository
step-not-in-folder = your folder does not have this step, so the built-in shaders draw it
    .help = `{ $init }` adds the files that are missing, and keeps your edits
no-legacy-twin = this step has no legacy twin, so the true fixed pipeline draws its scene
lesson-skipped = the lesson `{ $lesson }` was skipped, because its lesson file has an error
too-many-samples = this driver has at most { $most } samples a pixel, not { $wanted }
uniform-type-differs = the program gives `{ $name }` a `{ $given }`, but the shader declares it with another type, so it is not set
stored-target-other-scene = this target is a stored picture, so it cannot follow a change of the scene or the camera
    .help = press R, and use the scene as it was handed out
target-is-secret = this is the target, so its variables are hidden
view-title = Your shaders
view-look-for = Save a file to see it change.

## Bare `lentera`

overview-heading =
    Lentera, a course in OpenGL lighting.
    Take the lessons in order: run one, read its chapter, edit its shaders and save.
overview-no-files =
    The chapters and shaders are not in this folder. `{ $init }` writes them;
    then run the lessons in DIR.
overview-exercises = After each lesson, do its exercises:
overview-view = Run shaders of your own, legacy or core:
overview-port = Rewrite legacy shaders as core GLSL:
overview-help = Every command and flag:

## `lentera init`

not-a-folder = this is a file, not a folder
init-kept = kept { $file }, which differs from the course's
init-wrote = wrote { $written } files to { $folder }
init-wrote-some = wrote { $written } of { $total } files to { $folder }, and kept the { $kept } that were there
init-next =
    Next, read { $chapter } and run:

    { "  " }cd { $folder }
    { "  " }{ $lesson }

    A lesson that is run there reloads its shaders when you save them.
    `{ $tool }` shows the way through the course.

## Legacy OpenGL

no-legacy-function = this driver has no legacy OpenGL: it lacks the function { $name }
