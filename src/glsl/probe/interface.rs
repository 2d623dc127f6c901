//! What stands outside functions: the inputs and globals to report, and the outputs to take over.

use super::PREFIX;
use super::marker::{Marker, Subject};
use super::statements::as_statement;
use crate::base::message;
use crate::glsl::Stage;
use crate::glsl::front::Shader;
use crate::glsl::front::symbols::{Binding, Storage, Variable, VariableId};
use crate::glsl::front::syntax::{ExprKind, StatementKind};
use crate::glsl::front::types::Type;

impl<'a> Marker<'a> {
    fn globals(&self) -> impl Iterator<Item = (VariableId, &'a Variable)> + use<'a> {
        self.shader.symbols.each_variable().filter(|(_, variable)| variable.function.is_none())
    }

    /// The statements that report the inputs and globals, and then run the user's `main`.
    /// `vertex` is the stage that feeds this one.
    pub(super) fn start(&mut self, vertex: Option<&Shader>) -> String {
        let (tokens, symbols) = (&self.shader.tokens, &self.shader.symbols);
        let mentioned = self.mentioned_in_functions();
        // What the user did not declare is shown beside `main`.
        let main = self.shader.tree.items.iter().find_map(|item| match &item.kind {
            StatementKind::Function(syntax) if syntax.body.is_some() => {
                (tokens.text(syntax.name) == "main").then_some(syntax.name)
            }
            _ => None,
        });
        let Some(main) = main else {
            self.fault = Some(tokens.fault(0, message::NoMain));
            return String::new();
        };
        let (mut declared, mut implied) = (String::new(), String::new());
        for (id, variable) in self.globals() {
            let has_value = variable.declared_at.is_some_and(|name| self.is_initialized(name));
            let is_input = variable.storage == Storage::Input;
            if variable.storage == Storage::Uniform || !(is_input || has_value) {
                declared.insert_str(0, &self.zeroed(id));
            } else if let Some((name, origin)) =
                variable.declared_at.and_then(|name| Some((name, self.origin(name)?)))
            {
                // An included file declares much that this shader has no use for, and to read an
                // input that nothing feeds would not link.
                let is_fed = !is_input
                    || self.shader.stage == Stage::Vertex
                    || vertex.is_some_and(|vertex| writes(vertex, &variable.name));
                if mentioned[id.0] || (is_fed && origin.file.path == self.source.root.path) {
                    declared += &as_statement(self.variable_site(id, name));
                }
            } else if let Some(name) = self.implied_name(variable, mentioned[id.0]) {
                let text = &shifted(&variable.name).unwrap_or(variable.name.clone());
                let subject = Subject { name, at: main, text, ty: &variable.ty, is_uniform: false };
                implied += &as_statement(self.site(subject));
            }
        }
        // A two-sided `gl_Color` has become a function.
        for function in symbols.functions.iter().filter(|function| function.parameters.is_empty()) {
            if let Some(name) =
                self.provenance.spelling(&function.name).filter(|name| name.starts_with("gl_"))
            {
                let (name, text) = (name.to_owned(), &format!("{}()", function.name));
                let subject =
                    Subject { name, at: main, text, ty: &function.returns, is_uniform: false };
                implied += &as_statement(self.site(subject));
            }
        }
        format!("{declared}{implied} {PREFIX}main();")
    }

    /// The name to show a built-in input by, if the shader reads it.
    fn implied_name(&self, variable: &Variable, is_mentioned: bool) -> Option<String> {
        match variable.storage {
            Storage::Const => None,
            _ if is_mentioned => Some(self.as_written(&variable.name).to_owned()),
            // `ftransform()` reads `gl_Vertex` without naming it.
            _ => (variable.name == "ff_Vertex" && variable.is_read).then(|| "gl_Vertex".into()),
        }
    }

    /// For each variable, whether the user's own functions use it.
    fn mentioned_in_functions(&self) -> Vec<bool> {
        let symbols = &self.shader.symbols;
        let mut mentioned = vec![false; symbols.variables.len()];
        for token in symbols.functions.iter().filter_map(|function| function.body.clone()).flatten()
        {
            if let Some(id) = symbols.variable_at(token).filter(|_| self.origin(token).is_some()) {
                mentioned[id.0] = true;
            }
        }
        mentioned
    }

    /// Whether the global that is declared at the token `name` has an initial value.
    fn is_initialized(&self, name: usize) -> bool {
        match &self.shader.tree.item_at(name).kind {
            StatementKind::Declaration(declaration) => declaration
                .declarators
                .iter()
                .any(|declarator| declarator.name == name && declarator.value.is_some()),
            _ => false,
        }
    }

    /// Renames `main` and makes the fragment outputs plain variables, since the harness has its
    /// own. Built-ins such as `gl_FragCoord` get the values that they have in the real picture.
    pub(super) fn take_over_interface(&mut self) {
        let Shader { tree, symbols, stage, .. } = self.shader;
        for (token, binding) in symbols.bindings.iter().enumerate() {
            if matches!(*binding, Some(Binding::Function(id)) if symbols[id].name == "main") {
                self.pieces[token].text = format!("{PREFIX}main");
            }
        }
        for expression in &tree.expressions {
            if let ExprKind::Name(token) = expression.kind
                && let Some(text) = shifted(&self.pieces[token].text)
            {
                self.pieces[token].text = text;
            }
        }
        let is_output =
            |name| symbols.variable_at(name).is_some_and(|id| is_own_output(&symbols[id]));
        for item in tree.items.iter().filter(|_| *stage == Stage::Fragment) {
            let qualifiers = match &item.kind {
                StatementKind::Declaration(declaration)
                    if declaration
                        .declarators
                        .iter()
                        .any(|declarator| is_output(declarator.name)) =>
                {
                    item.tokens.start..declaration.ty.tokens.start
                }
                StatementKind::Requalify(names) if names.iter().copied().any(is_output) => {
                    item.tokens.clone()
                }
                _ => continue,
            };
            self.pieces[qualifiers].iter_mut().for_each(|piece| piece.text.clear());
        }
    }

    /// A `vec4` expression for the output that the picture shows.
    pub(super) fn color(&self, is_shown: impl Fn(&str) -> bool) -> String {
        let mut outputs =
            self.globals().map(|(_, variable)| variable).filter(|variable| is_own_output(variable));
        let color = outputs.find(|output| is_shown(&output.name)).and_then(|output| {
            let first = if matches!(output.ty, Type::Array(..)) { "[0]" } else { "" };
            let missing = match output.ty.element().component_count()? {
                1 => ", 0.0, 0.0, 1.0",
                2 => ", 0.0, 1.0",
                3 => ", 1.0",
                4 => "",
                _ => return None,
            };
            Some(format!("vec4({}{first}{missing})", output.name))
        });
        color.unwrap_or("vec4(0.0, 0.0, 0.0, 1.0)".into())
    }
}

fn is_own_output(variable: &Variable) -> bool {
    variable.storage == Storage::Output && variable.built_in.is_none()
}

fn writes(shader: &Shader, name: &str) -> bool {
    shader
        .symbols
        .variables
        .iter()
        .any(|variable| is_own_output(variable) && variable.is_written && variable.name == name)
}

/// For a built-in that the probe's way of drawing changes, the value that the real picture has.
fn shifted(name: &str) -> Option<String> {
    match name {
        "gl_FragCoord" => Some(format!("({name} + {PREFIX}shift)")),
        "gl_PrimitiveID" => Some(format!("({name} + {PREFIX}triangle)")),
        "gl_InstanceID" => Some("0".into()),
        _ => None,
    }
}
