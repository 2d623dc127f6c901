# What a shader cannot do in a browser.

missing-in-webgl = WebGL 2 has no `{ $name }`, so this shader cannot run in a browser
    .help = do without it, or run the shader with Lentera on a computer
later-glsl-in-browser = `{ $name }` is not in GLSL 3.30, and a browser runs only what that version has
    .help = do without it, or run the shader with Lentera on a computer
uniform-value-unknown = the first value of the uniform `{ $name }` cannot be worked out before the shader runs
    .help = give it a value that is made of numbers and constants only
varying-length-unknown = WebGL 2 needs the length of each array in `{ $name }`, and it cannot be worked out here
    .help = write the length as a number
too-many-sampler-choices = WebGL 2 cannot pick a sampler by a variable, and this call has too many to try each one
    .help = use a constant index
interpolation-differs = `{ $name }` is `{ $here }` here, but `{ $there }` in the vertex shader
    .help = write the same word before `in` and before `out`; no word there means `smooth`
