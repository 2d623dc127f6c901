// The probe draws one triangle into a tiny picture. These undo what that does to the built-ins.
uniform vec4 ff_probe_shift;
uniform int ff_probe_triangle;

// Stands for `discard`, after which the shader must still deliver its report.
bool ff_probe_discarded = false;
