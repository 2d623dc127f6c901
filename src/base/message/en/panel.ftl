# The window.

tab-steps = Steps
tab-task = Task
tab-state = State
tab-compare = Compare
tab-probe = Probe
tab-save = Save
loading = Loading…
paint-legend =
    { $legend }
    Click here to see the colours again.

## The Steps tab

look-for = Look for
read-chapter = Read about this (F1)
read-finding = Read about { $code }
edit-and-save = Edit and save
vertex-stage-is-fixed = The fixed pipeline does the vertex stage.
fragment-stage-is-fixed = The fixed pipeline does the fragment stage.
edit-file = Edit
restore-file = Restore
restore-tip = Puts the first text of this file back, and keeps a copy of yours beside it.
previous-lesson = Previous lesson
next-lesson = Next lesson
keys-heading = Keys
keys-summary =
    Click a pixel to probe it. Drag to orbit, and scroll to zoom.
    W/S, A/D and E/C move. The arrows and Q/Z turn.
    F2 opens the shader, F5 reloads, and H hides this panel. R resets, and Esc quits.
no-editor = cannot start an editor: { $cause }
    .help = open the file yourself, or name your editor in the environment variable LENTERA_EDITOR
no-browser = cannot start a browser: { $cause }
    .help = open this page yourself, or name your browser in the environment variable BROWSER
no-original = there is no earlier text of this file to put back
nothing-to-restore = this file has not been changed
restored = the first text is back, and yours is kept in { $copy }
restored-missing = the file is back

## An exercise

verdict-checking = Checking…
verdict-solved = Solved
verdict-provisional = Solved (provisional)
verdict-not-yet = Not solved yet
show-scene = Show scene { $scene }
show-own-scene = Show my own scene
hints-heading = Hints
show-hint = Show hint { $number } of { $count }

## The Probe tab

probe-how-to = Click a pixel of the picture to see why it has its colour.
probe-needs-core = Legacy OpenGL draws this picture, and the probe works only on the core pipeline.
probe-target = This is the target, so you can see its colour but not its variables.
probe-pixel = Pixel { $x }, { $y }
probe-background = This is the background.
probe-hidden = The camera does not see this point now.
probe-fragment = Fragment
probe-vertex = Vertex { $number }
probe-uniforms = Uniforms
probe-hold = Hold the arrows
probe-hold-tip = The arrows then stay as they are while you orbit, so you can see V from the side.
probe-paint-tip = Click a value to paint it.
probe-discarded = This fragment was discarded.
probe-cut-short = The shader ran for longer than this. Only its first values are here.
probe-more = { $count } more
probe-fewer = fewer
probe-in-shadow = Texel { $column }, { $row } of the shadow map has the depth { $stored }. This point is farther from the light, at { $own }, so that texel shadows it.
probe-not-in-shadow = Texel { $column }, { $row } of the shadow map has the depth { $stored }. This point is no farther from the light, at { $own }, so that texel leaves it lit.
figure-stored-depth = map: { $depth }
figure-own-depth = point: { $depth }

## The Compare tab

side-legacy = legacy shaders
side-fixed = fixed pipeline
compare-nothing = Nothing
compare-legacy-heading = The driver's own legacy OpenGL
compare-twin = with this step's legacy shaders
compare-fixed = with no shader: the fixed pipeline
compare-step-heading = A step, in this scene
compare-difference-heading = Difference
compare-show-difference = Show the difference
compare-gain = times
compare-figures = The largest is { $largest }/255, and the mean is { $mean }/255.
compare-agreement = { $percent } % of the objects' pixels are within { $tolerance }/255.

## The State and Save tabs

state-light-model = Light model
state-everything = Also show what this shader does not read
overlay-normals = Normals
overlay-wireframe = Wireframe
overlay-cones = Spot cone
overlay-frustum = Frustum
overlay-shadow-map = Shadow map
state-light = Light
state-orbit = Orbit
state-cone = cone
state-world-and-eye = in world space; the shader reads it in eye space
state-material = Material
state-fixed-pipeline = Fixed pipeline
state-lighting = lighting
state-local-viewer = local viewer
state-two-sides = two sides
state-separate-specular = separate specular
save-scene-heading = Scene
save-scene-about = This saves the camera, lights, materials and uniforms as they are now. Open the file with --scene.
save-screenshot-heading = Screenshot
save-screenshot-about = This saves the scene alone, without the panel or the overlays.
save-nothing-yet = there is no scene to save yet
save-exists = The file { $name } exists.
save-keep = Keep it
save-replace = Replace it
save-button = Save
scene-load-failed = loading the scene failed
