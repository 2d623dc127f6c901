# `lentera check`.

help-check-shaders = Find the errors in shaders, and the mistakes in their lighting. It needs no OpenGL
help-check-files = Shaders, or programs, web pages and notebooks with shaders in them. A stage that is given alone is checked with the other stage of the same name
help-check-program = The program to check, where the files hold several [default: all of them]
help-check-shadows = The shaders read a shadow map with the uniforms of lesson 7
help-check-scene = A scene file whose [bind] table says what the shaders' inputs are
help-check-findings-json = Print the errors and the findings as JSON
help-check-short = Print one line for each message, for an editor to read
overview-check = Find the mistakes in your shaders' lighting:

check-found-nothing = No mistake was found.
check-found-errors = { $count ->
        [one] the check found 1 error
       *[other] the check found { $count } errors
    }
check-only-included = this file has no `main`, so it is only a part of a shader
    .help = check the shader that includes it
check-one-stage = the lighting was not checked, since the other stage is missing
    .help = give the vertex shader and the fragment shader together
check-too-large = the lighting was not checked, since the shaders are too large to follow
check-needs-driver = the shader may use GLSL from after version 3.30, so only a driver can tell whether this is an error: { $cause }
    .help = draw it with `lentera view`
