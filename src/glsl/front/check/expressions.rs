//! The type of each expression, from its operands' types.

use super::{Checker, replace};
use crate::base::message;
use crate::glsl::Stage;
use crate::glsl::front::lexer;
use crate::glsl::front::symbols::{Access, Binding, Edit, Storage, Use, Value};
use crate::glsl::front::syntax::{ExprId, ExprKind};
use crate::glsl::front::types::{Scalar, Type};

const SWIZZLES: [&str; 3] = ["xyzw", "rgba", "stpq"];

impl Checker<'_> {
    /// Checks `root` and all its parts. They are listed before it, so this needs no recursion.
    pub(super) fn expression(&mut self, root: ExprId) {
        for id in (self.tree[root].first.0..=root.0).map(ExprId) {
            self.symbols[id] = self.value(id);
        }
    }

    fn value(&mut self, id: ExprId) -> Value {
        let kind = &self.tree[id].kind;
        let ty = match *kind {
            ExprKind::Literal(token) => return self.literal(token),
            ExprKind::Name(token) => return self.name(id, token),
            ExprKind::Group(inner) => return self.symbols[inner].clone(),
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
            !calls_own && kind.each_operand().all(|part| self.symbols[part].is_constant);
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
            return Value::of(self.error(token, message::BadNumber { number: text }));
        };
        let is_standard = has_point && self.version >= 120 && !text.ends_with(['h', 'H']);
        if digits != text && !is_standard {
            let plain = if has_point { digits.to_owned() } else { format!("{digits}.0") };
            let edits = vec![replace(token, &plain)];
            self.repair(
                token,
                message::NumberSuffix { number: text, fixed: &plain },
                message::ReadAs { fixed: &plain },
                edits,
            );
        }
        constant(Type::FLOAT, number)
    }

    fn name(&mut self, id: ExprId, token: usize) -> Value {
        let Some(Binding::Variable(variable)) = self.resolve(self.text(token)) else {
            return Value::of(self.report_unknown(token, Self::unknown_variable));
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
            self.error(token, message::ColorAndData);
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
                self.report(|checker| checker.fault_in(target, message::NotAssignable));
            }
            return;
        };
        self.check_written_swizzle(target);
        let used = &mut self.symbols.uses[index];
        (used.access, used.effect) = (access, effect);
        let variable = &mut self.symbols.variables[used.variable.0];
        variable.is_written = true;
        let is_const = |&token: &usize| self.tokens.text(token) == "const";
        let kind = match variable.storage {
            Storage::Const => "constant",
            Storage::Parameter(_) if variable.qualifiers.iter().any(is_const) => "constant",
            Storage::Uniform => "uniform",
            Storage::Input => "input",
            _ => return,
        };
        let error = message::ReadOnly { name: &variable.name, kind };
        let fault = self.tokens.fault(self.tree[root].tokens.start, error);
        // The translator gives a legacy shader a copy of each of its own inputs that it writes to.
        if variable.storage == Storage::Input && variable.built_in.is_none() {
            return self.symbols.core_errors.push(fault);
        }
        let fault = match (variable.name.as_str(), self.stage) {
            ("gl_Color", Stage::Vertex) => {
                fault.help(message::DidYouMean { name: "gl_FrontColor" })
            }
            ("gl_Color", Stage::Fragment) => {
                fault.help(message::DidYouMean { name: "gl_FragColor" })
            }
            _ => fault,
        };
        self.report(|_| fault);
    }

    fn index(&mut self, base: ExprId, index: ExprId) -> Type {
        if self.type_of(index) != Type::Vector(Scalar::Uint, 1) {
            self.convert(index, &Type::INT);
        }
        self.check_variable_index(base, index);
        let (element, length) = match self.type_of(base) {
            Type::Array(element, length) => (*element, length),
            Type::Vector(scalar, size @ 2..) => (Type::Vector(scalar, 1), Some(size.into())),
            Type::Matrix { columns, rows } => {
                (Type::Vector(Scalar::Float, rows), Some(columns.into()))
            }
            Type::Unknown => return Type::Unknown,
            other => {
                let message =
                    message::NoElements { value: self.quote(base), ty: self.name_of(&other) };
                return self.report(|checker| checker.fault_in(base, message));
            }
        };
        if let (Some(number), Some(length)) = (self.symbols[index].number, length)
            && !(0.0..length as f64).contains(&number)
        {
            let message = message::IndexOutOfRange {
                value: self.quote(base),
                index: number,
                last: length - 1,
            };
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
                let message = message::NoSuchComponent { owner, ty: checker.name_of(&other), name };
                let fault = checker.tokens.fault(token, message);
                match other {
                    Type::Array(..) => {
                        fault.help(message::PickElement { fixed: format!("{owner}[0].{name}") })
                    }
                    Type::Vector(_, size @ 2..) => {
                        let sets =
                            SWIZZLES.map(|set| format!("`{}`", &set[..size.into()])).join(", ");
                        fault.help(message::SwizzleLetters { sets })
                    }
                    _ => fault,
                }
            }),
        }
    }

    fn repair_scalar_swizzle(&mut self, id: ExprId, base: ExprId, ty: &Type) {
        let (tokens, end) = (self.tree[base].tokens.clone(), self.tree[id].tokens.end);
        let mut edits = vec![Edit::Replace(tokens.end..end, String::new())];
        let mut fixed = self.quote(base).to_owned();
        if *ty != self.type_of(base) {
            fixed = format!("{}({fixed})", self.name_of(ty));
            edits.push(Edit::Wrap(tokens, format!("{}(", self.name_of(ty)), ")".into()));
        }
        let error = message::ScalarSwizzle {
            value: self.quote(base),
            ty: self.name_of(&self.type_of(base)),
            fixed: &fixed,
        };
        self.repair(end - 1, error, message::ReadAs { fixed: &fixed }, edits).valid_since =
            Some(420);
    }

    fn length(&mut self, base: ExprId) -> Value {
        match self.type_of(base) {
            Type::Array(_, length) => {
                Value { ty: Type::INT, is_constant: true, number: length.map(|n| n as f64) }
            }
            Type::Unknown => Value::of(Type::INT),
            _ => Value::of(self.report(|checker| {
                checker.fault_in(base, message::LengthOfNonArray { value: checker.quote(base) })
            })),
        }
    }

    fn cast(&mut self, name: usize, operand: ExprId) -> Type {
        let ty = self.text(name);
        let edits = vec![
            Edit::Replace(name - 1..name + 2, String::new()),
            Edit::Wrap(self.tree[operand].tokens.clone(), format!("{ty}("), ")".into()),
        ];
        let fixed = &format!("{ty}({})", self.quote(operand));
        self.repair(name, message::CCast { fixed }, message::ReadAs { fixed }, edits);
        Type::named(ty).unwrap_or(Type::Unknown)
    }
}

fn is_swizzle(name: &str, size: u8) -> bool {
    let within = |set: &str| name.chars().all(|letter| set[..size.into()].contains(letter));
    name.len() <= 4 && SWIZZLES.into_iter().any(within)
}
