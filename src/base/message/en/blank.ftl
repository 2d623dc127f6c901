# A picture that is empty, black or white, or that holds NaN.

symptom-and-cause = { $symptom }: { $cause }

## Symptoms

picture-empty = the picture is empty
picture-only-background = the picture shows only the colour of the background
picture-black = the objects are all black
picture-white = the objects are all white
picture-nan = the colour is NaN (not a number) in { $percent } % of the objects' pixels

## Causes

blank-no-objects = the scene has no object
    .help = add an `[[object]]` table to the scene file
blank-no-lights = the scene has no light
    .help = add a `[[light]]` table to the scene file
blank-position-never-written = the vertex shader never writes `gl_Position`
    .help = end `main` with a line such as `gl_Position = ftransform();`
blank-color-never-written = the fragment shader does not write its colour there
    .help = give the colour a value on every path through `main`
blank-outside-view = every vertex that was traced is outside the view; the first has `gl_Position` = { $value }
    .help = a vertex is in view when its x, y and z are between −w and w: check the matrices, their order and the camera
blank-behind-eye = every vertex that was traced is outside the view, behind the eye; the first has `gl_Position` = { $value }
    .help = w must be above 0: check the order of the matrices, and that the position's fourth number is 1
blank-one-point = every vertex that was traced is at the same place, `gl_Position` = { $value }
    .help = the position must depend on the vertex, such as `ff_Vertex`
blank-no-area = the triangles are in view but cover no pixel; the first vertex has `gl_Position` = { $value }
    .help = they may be flat, very small, or exactly at the far plane, where z equals w
blank-discarded = the fragment shader discards every fragment
blank-uniform-zero = the uniform `{ $name }` is still zero
    .help = set it in the State tab, with `--uniform { $name }=VALUE`, or under `[uniforms]` in a scene file
blank-state-zero = `{ $name }` is zero in this scene
    .help = change it in the State tab, or in the scene file
blank-input-zero = the input `{ $name }` is zero
    .help = check that the vertex shader writes it; an attribute needs a role under `[bind]` in a scene file
blank-zero-here = the value first becomes zero or less on this line, where `{ $name }` = { $value }
    .help = click a pixel in the window to see each value beside its line
blank-nan-here = the value first becomes NaN on this line, in `{ $name }`
    .help = NaN comes from `normalize` of a zero vector, from 0.0 / 0.0, and from `pow`, `sqrt` or `log` of a negative number
blank-bright-here = the value first gets too large on this line, where `{ $name }` = { $value }
    .help = a channel of 1 or more is shown as full brightness, so colours run from 0 to 1, not to 255
