//! Where a variable's value comes from, and how code may use it.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Storage {
    /// No qualifier, inside a function or outside.
    Plain,
    Const,
    Uniform,
    /// `attribute`, `in`, or a fragment shader's `varying`.
    Input,
    /// `out`, or a vertex shader's `varying`.
    Output,
    /// `in` is [`Access::Read`], `out` is [`Access::Write`] and `inout` is both.
    Parameter(Access),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Access {
    Read,
    Write,
    ReadWrite,
}
