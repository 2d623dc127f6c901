# The driver, the display, and the window.

## Starting

driver-remedy-linux = install or update your graphics driver. Mesa's software renderer needs no GPU: install it (Debian, Ubuntu: `sudo apt install libegl1 libgl1 libgl1-mesa-dri`) and run with LIBGL_ALWAYS_SOFTWARE=1
driver-remedy = install or update your graphics driver; in a virtual machine, switch on 3D acceleration or install Mesa's software renderer
no-driver = found no OpenGL driver: there is no EGL device, and no display
driver-too-old = Lentera needs OpenGL 3.3, and this driver offers only { $major }.{ $minor } ({ $renderer })
driver-offers-nothing = Lentera needs OpenGL 3.3, and this driver offers none
no-compatibility-context = this driver offers no compatibility context, so there is no legacy OpenGL to compare with
    .help = everything else works without one; macOS never has it, Mesa and Windows drivers do
cannot-open-window = cannot open a window: { $cause }
cannot-open-gl-window = cannot open an OpenGL window: { $cause }
no-pixel-format = the driver offers no pixel format
no-window-given = cannot open an OpenGL window: the system gave none
window-libraries-missing = cannot open a window: missing { $libraries }
    .help = on Debian or Ubuntu, run `sudo apt install { $packages }`; `--screenshot OUT.png` needs no window
cannot-watch = cannot start to watch for saves: { $cause }
cannot-load-fonts = cannot load the panel's fonts
cannot-draw-panel = cannot draw the panel: { $cause }

## Running

display-lost = the connection to the display was lost
    .help = your files are unchanged. Start the program again. If there is still no window, log out and in; under WSL, run `wsl --shutdown` in Windows. `--screenshot OUT.png` needs no display
cannot-show-picture = cannot show the picture: { $cause }
    .help = the display or the graphics driver has stopped. Start the program again. If this happens often, update your graphics driver
context-lost = the graphics driver was reset, and the OpenGL context is lost
    .help = start the program again. A system resets its driver when one picture takes about two seconds, so try shorter loops in the shader, a smaller model or a smaller `--size`. If this happens often, update your graphics driver
cannot-make-object = the driver cannot make an OpenGL object, so it may have lost its context: { $cause }
    .help = start the program again. If this happens often, update your graphics driver
driver-out-of-memory = the driver ran out of memory
    .help = try a smaller `--size`, a smaller model or smaller textures
driver-refused-call = the driver refused an OpenGL call, with the error { $code }
cannot-allocate-picture = the driver cannot make a picture of { $size }: memory may have run out
    .help = try a smaller `--size`, or fewer `--samples`
cannot-allocate-shadow-map = the driver cannot make a shadow map of { $size }: memory may have run out
    .help = try a smaller shadow map, or a smaller `--size`
errors-fixed = fixed
