//! The type of each expression, from its operands' types.

use super::{Checker, replace};
use crate::glsl::Stage;
use crate::glsl::front::lexer;
use crate::glsl::front::symbols::{Access, Binding, Edit, Storage, Use, Value};
use crate::glsl::front::syntax::{ExprId, ExprKind};
use crate::glsl::front::types::{Scalar, Type};

impl Checker<'_> {
    /// Checks `root` and all its parts. They are listed before it, so this needs no recursion.
    pub(super) fn expression(&mut self, root: ExprId) {
        for id in (self.tree[root].first.0..=root.0).map(ExprId) {
            self.symbols.values[id.0] = self.value(id);
        }
    }

    fn value(&mut self, id: ExprId) -> Value {
        let kind = &self.tree[id].kind;
        let ty = match *kind {
            ExprKind::Literal(token) => return self.literal(token),
            ExprKind::Name(token) => return self.name(id, token),
            ExprKind::Group(inner) => return self.symbols.values[inner.0].clone(),
            ExprKind::Prefix(operator, operand) | ExprKind::Postfix(operand, operator) => {
                self.unary(id, operator, operand)
            }
            ExprKind::Binary(left, operator, right) => self.binary(left, operator, right),
            ExprKind::Assign(left, operator, right) => self.assignment(id, left, operator, right),
            ExprKind::Conditional(condition, then, otherwise) => {
                self.convert(condition, &Type::BOOL);
                self.unify(then, otherwise)
            }
            ExprKind::Index(base, index) => self.index(base, index),
            ExprKind::Field(base, field) => self.field(id, base, field),
            ExprKind::Length(base) => return self.length(base),
            ExprKind::Call { name, ref array, ref arguments } => {
                self.call(id, name, array.as_ref(), arguments)
            }
            ExprKind::Cast(name, operand) => self.cast(name, operand),
            // Its type comes from the variable that it is for.
            ExprKind::List(_) => Type::Unknown,
        };
        let calls_own = matches!(*kind, ExprKind::Call { name, .. }
            if matches!(self.symbols.bindings[name], Some(Binding::Function(_))));
        let is_constant =
            !calls_own && kind.each_operand().all(|part| self.symbols.values[part.0].is_constant);
        let is_constant = is_constant
            && !matches!(kind, ExprKind::Call { arguments, .. } if arguments.is_empty());
        Value { number: if is_constant { self.fold(id, &ty) } else { None }, ty, is_constant }
    }

    fn literal(&mut self, token: usize) -> Value {
        let text = self.text(token);
        let constant = |ty, number| Value { ty, is_constant: true, number: Some(number) };
        if let Ok(truth) = text.parse::<bool>() {
            return constant(Type::BOOL, truth.into());
        }
        if let Some(integer) = lexer::integer(text) {
            let scalar = if text.ends_with(['u', 'U']) { Scalar::Uint } else { Scalar::Int };
            let number =
                if scalar == Scalar::Int { integer.cast_signed().into() } else { integer.into() };
            return constant(Type::Vector(scalar, 1), number);
        }
        let digits = text.strip_suffix(['f', 'F', 'h', 'H']).unwrap_or(text);
        let has_point = digits.contains(['.', 'e', 'E']);
        let Some(number) = digits.parse().ok().filter(|_| has_point || digits != text) else {
            return Value::of(
                self.error(token, format!("`{text}` is not a number that GLSL can read")),
            );
        };
        let is_standard = has_point && self.version >= 120 && !text.ends_with(['h', 'H']);
        if digits != text && !is_standard {
            let plain = if has_point { digits.to_owned() } else { format!("{digits}.0") };
            let message = format!("this version of GLSL has no such suffix as in `{text}`");
            self.repair(token, message, format!("read as `{plain}`"), vec![replace(token, plain)]);
        }
        constant(Type::FLOAT, number)
    }

    fn name(&mut self, id: ExprId, token: usize) -> Value {
        let Some(Binding::Variable(variable)) = self.resolve(self.text(token)) else {
            return Value::of(self.report(|checker| checker.unknown_variable(token)));
        };
        self.symbols.bindings[token] = Some(Binding::Variable(variable));
        self.symbols.uses.push(Use { variable, name: id, access: Access::Read, effect: id });
        let other_output = match self.text(token) {
            "gl_FragColor" => self.scopes.get("gl_FragData"),
            "gl_FragData" => self.scopes.get("gl_FragColor"),
            _ => None,
        };
        if matches!(other_output, Some(Binding::Variable(other_output)) if self.symbols[other_output].is_written)
        {
            self.error(token, "a shader can write `gl_FragColor` or `gl_FragData`, but not both");
        }
        let variable = &self.symbols[variable];
        Value {
            ty: variable.ty.clone(),
            is_constant: variable.storage == Storage::Const,
            number: variable.number,
        }
    }

    /// Notes that `effect` writes to `target`.
    pub(super) fn write(&mut self, target: ExprId, access: Access, effect: ExprId) {
        let root = self.tree.root_of(target);
        let Ok(index) = self.symbols.uses.binary_search_by_key(&root, |used| used.name) else {
            if self.type_of(root) != Type::Unknown {
                self.report(|checker| {
                    checker.fault_in(target, "only a variable can be written to")
                });
            }
            return;
        };
        let used = &mut self.symbols.uses[index];
        (used.access, used.effect) = (access, effect);
        let variable = &mut self.symbols.variables[used.variable.0];
        variable.is_written = true;
        let kind = match variable.storage {
            Storage::Const => "a constant",
            Storage::Uniform => "a uniform",
            // The translator gives a shader a copy of an input of its own that it writes to.
            Storage::Input if variable.built_in.is_some() => "an input",
            _ => return,
        };
        let fault = self.tokens.fault(
            self.tree[root].tokens.start,
            format!("`{}` is {kind}, and cannot be written to", variable.name),
        );
        let fault = fault.help(match (variable.name.as_str(), self.stage) {
            ("gl_Color", Stage::Vertex) => "did you mean `gl_FrontColor`?",
            ("gl_Color", Stage::Fragment) => "did you mean `gl_FragColor`?",
            _ => "copy it into a variable, and change that",
        });
        self.report(|_| fault);
    }

    fn index(&mut self, base: ExprId, index: ExprId) -> Type {
        if self.type_of(index) != Type::Vector(Scalar::Uint, 1) {
            self.convert(index, &Type::INT);
        }
        let (element, length) = match self.type_of(base) {
            Type::Array(element, length) => (*element, length),
            Type::Vector(scalar, size @ 2..) => (Type::Vector(scalar, 1), Some(size.into())),
            Type::Matrix { columns, rows } => {
                (Type::Vector(Scalar::Float, rows), Some(columns.into()))
            }
            Type::Unknown => return Type::Unknown,
            other => {
                let message = format!(
                    "`{}` is `{}`, which has no elements",
                    self.quote(base),
                    self.name_of(&other)
                );
                return self.report(|checker| checker.fault_in(base, message));
            }
        };
        if let (Some(number), Some(length)) = (self.symbols.values[index.0].number, length)
            && !(0.0..length as f64).contains(&number)
        {
            let message = format!(
                "`{}` has no element {number}: the last is {}",
                self.quote(base),
                length - 1
            );
            self.report(|checker| checker.fault_in(index, message));
        }
        element
    }

    fn field(&mut self, id: ExprId, base: ExprId, token: usize) -> Type {
        let (name, owner) = (self.text(token), self.quote(base));
        match self.type_of(base) {
            Type::Unknown => Type::Unknown,
            Type::Struct(owner_id) => {
                self.symbols.bindings[token] = Some(Binding::Field(owner_id));
                let known = self.fields.get(&(owner_id, name)).cloned();
                known.unwrap_or_else(|| {
                    self.report(|checker| checker.unknown_field(owner, owner_id, token))
                })
            }
            Type::Vector(scalar, size) if is_swizzle(name, size) => {
                let ty = Type::Vector(scalar, name.len() as u8);
                if size == 1 {
                    self.repair_scalar_swizzle(id, base, &ty);
                }
                ty
            }
            other => self.report(|checker| {
                let message =
                    format!("`{owner}` is `{}`, which has no `.{name}`", checker.name_of(&other));
                let fault = checker.tokens.fault(token, message);
                match other {
                    Type::Array(..) => {
                        fault.help(format!("pick an element first: `{owner}[0].{name}`"))
                    }
                    _ => fault,
                }
            }),
        }
    }

    fn repair_scalar_swizzle(&mut self, id: ExprId, base: ExprId, ty: &Type) {
        let (tokens, end) = (self.tree[base].tokens.clone(), self.tree[id].tokens.end);
        let mut edits = vec![Edit::Replace(tokens.end..end, String::new())];
        let mut mended = self.quote(base).to_owned();
        if *ty != self.type_of(base) {
            mended = format!("{}({mended})", self.name_of(ty));
            edits.push(Edit::Wrap(tokens, format!("{}(", self.name_of(ty)), ")".into()));
        }
        self.repair(
            end - 1,
            "a swizzle of a scalar needs GLSL 4.20",
            format!("read as `{mended}`"),
            edits,
        );
    }

    fn length(&mut self, base: ExprId) -> Value {
        match self.type_of(base) {
            Type::Array(_, length) => {
                Value { ty: Type::INT, is_constant: true, number: length.map(|n| n as f64) }
            }
            Type::Unknown => Value::of(Type::INT),
            _ => Value::of(self.report(|checker| {
                let fault = checker.fault_in(base, "only an array has `.length()`");
                fault.help(format!("a vector's length is `length({})`", checker.quote(base)))
            })),
        }
    }

    fn cast(&mut self, name: usize, operand: ExprId) -> Type {
        let ty = self.text(name);
        let edits = vec![
            Edit::Replace(name - 1..name + 2, String::new()),
            Edit::Wrap(self.tree[operand].tokens.clone(), format!("{ty}("), ")".into()),
        ];
        self.repair(
            name,
            "GLSL has constructors, not casts",
            format!("read as `{ty}({})`", self.quote(operand)),
            edits,
        );
        Type::named(ty).unwrap_or(Type::Unknown)
    }
}

fn is_swizzle(name: &str, size: u8) -> bool {
    let within = |set: &str| name.chars().all(|letter| set[..size.into()].contains(letter));
    name.len() <= 4 && ["xyzw", "rgba", "stpq"].into_iter().any(within)
}
