//! Turns expressions into nodes, and pastes in the functions that they call.

use std::mem::{replace, take};
use std::rc::Rc;

use super::node::Comparison;
use super::walk::{RESULT, Value, Walk};
use super::{NodeId, Op, Shape, Swizzle};
use crate::glsl::front::symbols::{Access, Binding, FunctionId, VariableId};
use crate::glsl::front::syntax::{ExprId, ExprKind};
use crate::glsl::front::types::Type;

impl Walk<'_> {
    pub(super) fn value(&mut self, id: ExprId) -> Value {
        self.nested(|walk| walk.evaluate(id))
    }

    pub(super) fn node(&mut self, id: ExprId) -> NodeId {
        match self.value(id) {
            Value::Node(node) => node,
            _ => self.add(Op::Unknown, [], self.shape(id)),
        }
    }

    fn shape(&self, id: ExprId) -> Shape {
        Shape::of(self.shader.symbols.type_of(id))
    }

    fn operation(&mut self, op: Op, operands: &[ExprId], whole: ExprId) -> Value {
        let operands: Vec<NodeId> = operands.iter().map(|&operand| self.node(operand)).collect();
        let whole_expression = &self.shader.tree[whole];
        // In a sum over several lines, each term is added on its own line.
        self.move_to(match whole_expression.kind {
            ExprKind::Binary(_, sign, _) => sign,
            _ => whole_expression.tokens.start,
        });
        Value::Node(self.add(op, operands, self.shape(whole)))
    }

    fn evaluate(&mut self, id: ExprId) -> Value {
        let (symbols, tokens) = (&self.shader.symbols, &self.shader.tokens);
        if let Some(number) = symbols.values[id.0].number {
            return self.operation(Op::Number(number), &[], id);
        }
        match &self.shader.tree[id].kind {
            ExprKind::Name(name) => {
                symbols.variable_at(*name).map(|variable| self.get(variable)).unwrap_or_default()
            }
            ExprKind::Prefix(sign, operand) => match tokens.text(*sign) {
                "-" => self.operation(Op::Negate, &[*operand], id),
                "!" => self.operation(Op::Not, &[*operand], id),
                _ => self.value(*operand),
            },
            ExprKind::Group(inner) | ExprKind::Postfix(inner, _) | ExprKind::Cast(_, inner) => {
                self.value(*inner)
            }
            ExprKind::Binary(a, sign, b) => {
                self.operation(operator(tokens.text(*sign)), &[*a, *b], id)
            }
            ExprKind::Assign(target, sign, source) => {
                let value = match tokens.text(*sign).trim_end_matches('=') {
                    "" => self.value(*source),
                    sign => self.operation(operator(sign), &[*target, *source], id),
                };
                self.move_to(*sign);
                self.assign(*target, value.clone());
                value
            }
            ExprKind::Conditional(condition, a, b) => {
                let (condition, a, b) = (self.node(*condition), self.value(*a), self.value(*b));
                self.choose(condition, &a, &b)
            }
            ExprKind::Index(base, _) if matches!(symbols.type_of(*base), Type::Array(..)) => {
                let element = self.value(*base);
                self.note_array_read(&element);
                element
            }
            ExprKind::Index(base, index) => {
                let first = symbols.values[index.0].number.map(|index| index as usize);
                self.operation(Op::Select(Swizzle::index(first)), &[*base], id)
            }
            ExprKind::Field(base, field) => match self.value(*base) {
                Value::Struct(fields) => {
                    fields.get(tokens.text(*field)).cloned().unwrap_or_default()
                }
                Value::Node(vector) => {
                    self.move_to(*field);
                    let select = Op::Select(Swizzle::of(tokens.text(*field)));
                    Value::Node(self.add(select, [vector], self.shape(id)))
                }
                Value::Unset => Value::Unset,
            },
            ExprKind::Call { name, arguments, .. } => self.call_named(*name, arguments, id),
            _ => Value::Unset,
        }
    }

    fn call_named(&mut self, name: usize, arguments: &[ExprId], whole: ExprId) -> Value {
        let symbols = &self.shader.symbols;
        match (symbols.bindings[name], symbols.type_of(whole)) {
            (Some(Binding::Function(function)), _) => {
                let result = self.call(function, arguments);
                self.move_to(name);
                result
            }
            (Some(Binding::BuiltInFunction(known)), _) => {
                let takes_sampler =
                    matches!(known.parameters.first(), Some((Type::Sampler(..), _)));
                let is_look_up = takes_sampler && known.name != "textureSize";
                let sample = Op::Sample { is_projective: known.name.contains("Proj") };
                let op = if is_look_up { sample } else { Op::Call(&known.name) };
                self.operation(op, arguments, whole)
            }
            (_, Type::Struct(id)) => {
                let fields = symbols.structs[id.0].fields.iter().zip(arguments);
                let fields = fields.map(|(field, &given)| (field.name.clone(), self.value(given)));
                Value::Struct(Rc::new(fields.collect()))
            }
            (_, Type::Array(..)) => arguments.iter().fold(Value::Unset, |others, &element| {
                let element = self.value(element);
                self.either(&element, &others)
            }),
            _ => self.operation(Op::Construct, arguments, whole),
        }
    }

    pub(super) fn call(&mut self, function: FunctionId, arguments: &[ExprId]) -> Value {
        let Some(&syntax) = self.functions.get(&function) else { return Value::Unset };
        let symbols = &self.shader.symbols;
        let parameters = syntax.parameters.iter().map(|parameter| {
            parameter.declarators.first().and_then(|named| symbols.variable_at(named.name))
        });
        let values: Vec<Value> = arguments.iter().map(|&argument| self.value(argument)).collect();
        for ((parameter, value), &argument) in parameters.clone().zip(values).zip(arguments) {
            // So the place of a call is among the places that its arguments have been.
            self.move_to(self.shader.tree[argument].tokens.start);
            parameter.into_iter().for_each(|parameter| self.write(parameter, value.clone()));
        }
        let outer = take(&mut self.returns);
        syntax.body.iter().for_each(|body| self.statement(body));
        replace(&mut self.returns, outer).into_iter().rev().for_each(|exit| self.join(exit));
        let result = self.variables.as_mut().and_then(|variables| variables.remove(&RESULT));
        let passed = parameters.zip(arguments).zip(&symbols[function].parameters);
        for ((parameter, &argument), (_, access)) in passed {
            if let Some(parameter) = parameter.filter(|_| *access != Access::Read) {
                self.move_to(self.shader.tree[argument].tokens.start);
                self.assign(argument, self.get(parameter));
            }
        }
        if let Some(variables) = &mut self.variables {
            variables.retain(|&id, _| id == RESULT || symbols[id].function != Some(function));
        }
        result.unwrap_or_default()
    }

    fn note_array_read(&mut self, element: &Value) {
        match element {
            Value::Node(node) => self.inner_loop.array_reads.extend(self.graph.input_at(*node)),
            Value::Struct(fields) => {
                fields.values().for_each(|field| self.nested(|walk| walk.note_array_read(field)))
            }
            Value::Unset => {}
        }
    }

    /// One of two values, and it is not known which.
    fn either(&mut self, a: &Value, b: &Value) -> Value {
        let unknown = self.add(Op::Unknown, [], Shape::BOOL);
        self.choose(unknown, a, b)
    }

    fn assign(&mut self, target: ExprId, value: Value) {
        let (symbols, tokens) = (&self.shader.symbols, &self.shader.tokens);
        let (base, field) = match self.shader.tree[target].kind {
            ExprKind::Name(name) => {
                if let Some(variable) = symbols.variable_at(name) {
                    self.write(variable, value);
                }
                return;
            }
            ExprKind::Group(inner) => return self.nested(|walk| walk.assign(inner, value)),
            ExprKind::Field(base, field) => (base, tokens.text(field)),
            ExprKind::Index(base, _) => (base, ""),
            _ => return,
        };
        let whole = match (symbols.type_of(base), self.value(base)) {
            (Type::Struct(_), old) => {
                let mut fields =
                    if let Value::Struct(fields) = old { fields } else { Rc::default() };
                let name = tokens.quote(&self.shader.tree[target].tokens);
                let value = self.named(Op::Write, name, value);
                Rc::make_mut(&mut fields).insert(field.to_owned(), value);
                Value::Struct(fields)
            }
            // The fourth component says little: it is an alpha, or the w of a position.
            (_, old) if Swizzle::of(field).is_fourth() => match (old, value) {
                (Value::Node(old), Value::Node(new)) => {
                    Value::Node(self.add(Op::Construct, [old, new], self.shape(base)))
                }
                (old, _) => old,
            },
            (Type::Vector(_, 4), old) if Swizzle::of(field) == Swizzle::XYZ => {
                self.with_fourth_of(old, value, self.shape(base))
            }
            _ if Swizzle::of(field).keeps_order() => value,
            (_, old) => self.either(&value, &old),
        };
        self.nested(|walk| walk.assign(base, whole));
    }

    /// The vector of `xyz` and the fourth component of `old`.
    fn with_fourth_of(&mut self, old: Value, xyz: Value, shape: Shape) -> Value {
        let (Value::Node(old), &Value::Node(new)) = (old, &xyz) else { return xyz };
        // The old x, y and z have no effect any more, so the new vector must not lead to them.
        let made = &self.graph[self.graph.value(old)];
        let fourth = match (made.op, made.mentions.last()) {
            (Op::Construct, Some(&last)) if self.graph[last].shape.size() == 1 => last,
            _ => self.add(Op::Select(Swizzle::W), [old], Shape::FLOAT),
        };
        Value::Node(self.add(Op::Construct, [new, fourth], shape))
    }

    /// The `i` of `i++` or `i += 2`.
    pub(super) fn variable_changed_by(&self, step: ExprId) -> Option<VariableId> {
        let tree = &self.shader.tree;
        match tree[*tree[step].kind.operands().first()?].kind {
            ExprKind::Name(name) => self.shader.symbols.variable_at(name),
            _ => None,
        }
    }
}

fn operator(sign: &str) -> Op {
    match sign {
        "+" => Op::Add,
        "-" => Op::Subtract,
        "*" => Op::Multiply,
        "/" => Op::Divide,
        "%" => Op::Call("mod"),
        "&&" => Op::And,
        "||" => Op::Or,
        "<" | "<=" | "==" | "!=" | ">=" | ">" => Op::Compare(Comparison::of(sign)),
        _ => Op::Unknown,
    }
}
