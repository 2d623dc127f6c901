# The two stages together, the driver's log, and legacy shaders.

## The two stages

input-without-output = the fragment shader reads `{ $name }`, which the vertex shader does not hand on
    .help = declare `{ $declaration }` in the vertex shader, and write to it
variable-is-no-output = the vertex shader has `{ $name }` as a plain variable: replace its declaration with `{ $declaration }` above `main`
input-without-vertex-shader = the fragment shader reads `{ $name }`, but no vertex shader writes it
    .help = give the vertex shader that goes with this file as well
input-never-written = the fragment shader reads `{ $name }`, but the vertex shader never writes it
    .help = its value is undefined until the vertex shader has a line `{ $name } = …;`
input-hidden = in the vertex shader, a local variable of that name hides it
built-in-varying-never-written = the vertex shader never writes `{ $name }`, which the fragment stage reads
    .help = OpenGL leaves its value undefined; here it is zero
types-differ-between-stages = `{ $name }` is `{ $here }` here, but `{ $there }` in the vertex shader
    .help = give it the same type in both shaders
other-stage-declares =
    { $stage ->
        [vertex] the vertex shader has `{ $name }`, but each shader needs its own declaration: add `{ $declaration }` above `main`
       *[fragment] the fragment shader has `{ $name }`, but each shader needs its own declaration: add `{ $declaration }` above `main`
    }
pass-from-vertex = only the vertex shader has `{ $name }`: pass its value on in a varying
other-interpolation = the other stage declares `{ $name }` as `{ $qualifiers }`
    .help = it is read in that way here too

## The driver

driver-gives-no-reason = the driver does not compile this shader, and gives no reason
shaders-do-not-link = the shaders do not link: { $log }
previous-line-lacks-semicolon = if this line looks right, the one before may lack its semicolon

## Legacy shaders

legacy-word = `{ $name }` is legacy GLSL, which some drivers refuse under this `#version`
    .help = its core name is `{ $core }`
legacy-output = `{ $name }` is legacy GLSL, which some drivers refuse under this `#version`
    .help = declare `{ $declaration }` above `main`, and write to `{ $core }`
legacy-state = `{ $name }` is legacy GLSL, which some drivers refuse under this `#version`
    .help = its core name is `{ $core }`, which `#include "../include/{ $file }"` declares
legacy-variable = `{ $name }` is legacy GLSL, which some drivers refuse under this `#version`
    .help = its core name is `{ $core }`, which you must declare; `lentera port` does that for you
works-on-copy = the shader works on a copy, `{ $copy }`
declared-as-zero = it is declared as `{ $name } = { $zero }`
shadow-alpha = with OpenGL's initial GL_DEPTH_TEXTURE_MODE, this component is always 1
    .help = it is kept as 1; the comparison's result is in `.r`
more-warnings =
    { $count ->
        [one] there is 1 more warning
       *[other] there are { $count } more warnings
    }

## `lentera port`

macros-not-kept = this file's macros cannot be kept
    .help = it is written with them expanded, and without comments
ported-to-later-version = the file is written as `{ $version }`, since it may need more than GLSL 3.30
clip-vertex-has-no-effect = core OpenGL does not clip by `gl_ClipVertex`, so `ff_ClipVertex` has no effect
    .help = for each plane i in use, write `gl_ClipDistance[i] = dot(plane, ff_ClipVertex);`
required-inputs = your program must supply these
    .help =
        set them by name, as they are declared:
        { $table }
# One row of that table, and the rows after it. There is nothing to translate in these two.
required-input-row = {"  "}{ $declaration }  { $origin }
required-input-rows =
    { $first }
    { $rest }
origin-unchanged = as before
origin-renamed = renamed from `{ $name }`
origin-with-fields = { $origin }: { $fields }
origin-two-side = GL_VERTEX_PROGRAM_TWO_SIDE; false if left unset
origin-matrix =
    { $matrix ->
        [ModelView] the GL_MODELVIEW matrix
        [Projection] the GL_PROJECTION matrix
        [Texture] each unit's GL_TEXTURE matrix
       *[ModelViewProjection] projection * model-view
    }
origin-matrix-form =
    { $form ->
        [Inverse] inverse of { $matrix }
        [Transpose] transpose of { $matrix }
       *[InverseTranspose] inverse transpose of { $matrix }
    }
origin-normal-matrix = inverse transpose of the model-view matrix's upper 3x3
origin-normal-scale = the factor of GL_RESCALE_NORMAL
origin-light = glLight, in eye space
origin-point = glPointSize and glPointParameter
origin-scene-color = emission + the material's ambient * glLightModel's
origin-light-product = glLight's colours * glMaterial's

## The probe

probe-cannot-follow = the probe cannot follow this shader
probe-version-limit = the probe knows GLSL up to version 3.30
probe-unknown-type = the type of `{ $name }` is not known
