# Finding shaders in the files that `lentera view` and `lentera port` are given.

no-shader-in-host = there is no shader in this file
    .help =
        if the program loads its shaders from other files, give those files
        if it lights with `glLight` and `glMaterial`, write those calls as a scene file, and run `lentera view --scene FILE`
        docs/porting.md has the key for each call, under "A program with no shaders"; `lentera init DIR` writes that guide
named-shaders-missing = there is no shader in this file, and the shader files that it names are not beside it: { $names }
    .help = find those files, and give them in place of this one
no-shader-of-stage = there is no { $stage ->
        [vertex] vertex
       *[fragment] fragment
    } shader in this file
host-unused = there is no shader in this file, so it is not used
shaders-from-named-files = there is no shader in this file, so they are taken from the files that it names: { $names }
other-stages-left-out = this file also has a geometry, tessellation or compute shader, which is left out
host-too-complex = this program makes too much text for Lentera to search it for shaders
    .help = copy the shaders into files of their own
too-many-shaders = this file has more than { $limit } shaders
    .help = copy the ones that you need into files of their own
computed-part = this part of the shader is known only when the program runs: `{ $code }`
    .help = write its value here, or give it a constant value in this file
embedded-shader-gone = the shader `{ $name }` is no longer in this file
    .help = look for a missing quotation mark; after you add or remove a shader, open the file again
several-programs =
    there are { $count } programs, and `{ $name }` is the one that is drawn:
    { $rows }
    .help = choose another with `--program NAME` or `--program NUMBER`; in a window, press its number
no-such-program =
    there is no program `{ $word }`; these are the programs:
    { $rows }
unknown-stage = cannot tell whether { $file } is a vertex or a fragment shader: give it with --vert or --frag
two-shaders-of-stage = { $first } and { $second } are both { $stage ->
        [vertex] vertex
       *[fragment] fragment
    } shaders, and each has a `main`
unknown-dropped-file = cannot tell what kind of file this is
    .help = drop a scene (.toml), a model (.obj, .gltf, .glb, .ply, .off, .stl), a picture, a shader (.vert, .frag), or a program with shaders in it
version-above-driver = this driver has GLSL only up to version { $highest }, so the shader runs as that version and not as { $asked }
    .help = if the shader uses nothing newer, write `#version { $highest }`

## `lentera port`

port-needs-folder = several files need a folder to go to: add --out DIR
port-unknown-stage = cannot tell whether this is a vertex or a fragment shader
    .help = end its name in .vert or .frag
port-same-target = { $first } and { $second } would both be written here
    .help = port them into different folders
port-cannot-make-folder = cannot make the folder: { $cause }
port-cannot-write = cannot write the file: { $cause }
port-target-is-input = this is the input itself, and a port never overwrites it
    .help = give another folder with --out
port-target-differs = this file is there already, and differs from the port
    .help = delete it, or give another folder with --out
port-library = this file has no `main`, so it is ported as one part of a stage
    .help = port all the files of a stage in one command, so that they fit each other
port-function-elsewhere = `{ $name }` has no body in this file, so another file of the stage must define it
port-version-of-partner = written as `{ $version }`, since the other stage may need that version

## Text files

text-is-binary = this is a binary file, not text
text-has-nul = this is a binary file, not text: it holds NUL bytes
text-line-too-long = a line is longer than { $limit } MiB
text-ends-in-character = the UTF-{ $bits } text ends in the middle of a character
