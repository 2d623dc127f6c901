//! The extensions that a shader no longer needs under `#version 330 core`.

/// Extensions whose features are part of GLSL 3.30.
pub(super) const IN_CORE_DESKTOP: &str = "GL_ARB_texture_rectangle GL_ARB_draw_buffers \
    GL_ARB_shader_texture_lod GL_EXT_texture_array GL_EXT_gpu_shader4 GL_ARB_draw_instanced \
    GL_ARB_explicit_attrib_location GL_ARB_uniform_buffer_object GL_ARB_shader_bit_encoding \
    GL_ARB_fragment_coord_conventions";
pub(super) const IN_CORE_ES: &str = "GL_OES_standard_derivatives GL_OES_texture_3D GL_EXT_frag_depth \
    GL_EXT_shader_texture_lod GL_EXT_draw_buffers GL_EXT_shadow_samplers";

/// Whether the extension's features are part of GLSL 3.30 core.
pub(crate) fn is_in_core(extension: &str) -> bool {
    [IN_CORE_DESKTOP, IN_CORE_ES, "GL_ARB_compatibility GL_ARB_shading_language_100"]
        .iter()
        .any(|list| list.split_whitespace().any(|name| name == extension))
}
