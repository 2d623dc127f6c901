# Only for the lab in a browser.
keys-summary-in-browser =
    Click or tap a pixel to probe it. Drag to orbit, and scroll or pinch to zoom.
    W/S, A/D and E/C move. The arrows and Q/Z turn.
    H hides this panel, and R resets.
view-look-for-in-browser = Edit a shader to see it change.
save-scene-about-in-browser = This downloads the camera, lights, materials and uniforms as they are now. Drop the file on the page to open it.
no-legacy-in-browser = a browser has no legacy OpenGL, so you can compare only with the other steps here
    .help = the lessons that you install on a computer can compare with it too
no-webgl = this browser gives no WebGL 2 context
    .help = update the browser, or turn on graphics acceleration in its settings
webgl-context-lost = the browser has taken the WebGL context away
    .help = load the page again
no-float-pictures = this browser cannot draw into a picture of floating-point numbers, which painting needs
loop-remedy-in-browser = check that the loop changes what its condition tests, or use fewer turns
